import { STYLES } from "./worksheet.js";
import type { Entry } from "./zip.js";

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MAIN = "spreadsheetml/2006/main";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

function part(name: string, tag: string, schema: string, content: string): Entry {
  return [name, new TextEncoder().encode(`<${tag} xmlns="${SCHEMAS}/${schema}">${content}</${tag}>`)];
}

function relationships(name: string, targets: Record<string, string>): Entry {
  const list = Object.entries(targets).map(
    ([type, target]) => `<Relationship Id="${type}" Type="${RELATIONSHIPS}/${type}" Target="${target}.xml"/>`,
  );
  return part(name, "Relationships", "package/2006/relationships", list.join(""));
}

function contentType(name: string, type: string): string {
  return `<Override PartName="/xl/${name}.xml" ContentType="${TYPE}.${type}+xml"/>`;
}

/** The files of a workbook with one worksheet. Its title loses what XML or Excel would refuse in one. */
export function toWorkbook(worksheet: string, title: string): Entry[] {
  const name = title.replace(/[^\p{L}\p{M}\d .-]/gu, "").slice(0, 31) || "1";
  return [
    part(
      "[Content_Types].xml",
      "Types",
      "package/2006/content-types",
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
        contentType("workbook", "sheet.main") +
        contentType("worksheets/sheet1", "worksheet") +
        contentType("styles", "styles"),
    ),
    relationships("_rels/.rels", { officeDocument: "xl/workbook" }),
    relationships("xl/_rels/workbook.xml.rels", { worksheet: "worksheets/sheet1", styles: "styles" }),
    part(
      "xl/workbook.xml",
      "workbook",
      MAIN,
      `<sheets><sheet xmlns:r="${RELATIONSHIPS}" name="${name}" sheetId="1" r:id="worksheet"/></sheets>`,
    ),
    part(
      "xl/styles.xml",
      "styleSheet",
      MAIN,
      "<fonts><font/><font><b/></font></fonts><fills><fill><patternFill/></fill></fills><borders><border/></borders>" +
        `<cellStyleXfs><xf/></cellStyleXfs><cellXfs>${STYLES.join("")}</cellXfs>` +
        '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
    ),
    part("xl/worksheets/sheet1.xml", "worksheet", MAIN, worksheet),
  ];
}
