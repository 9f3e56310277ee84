import { readdirSync } from "node:fs";
import * as ZeroTable from "zero-table/all";
import { importPaths, plainSections } from "../../../scripts/api-report/report.mjs";
import { PLUGINS } from "../../../scripts/plugin-names.mjs";
import { openPage } from "../support/page.js";
import { describeExports, describeMembers, readScript, runScripts } from "../support/run-time.js";

/** What the modules and the scripts hold when they run. `promised` has the members that the types name. */
export async function freezeRunTime(promised) {
  const members = describeMembers(ZeroTable, openPage(""), PLUGINS, promised);
  const missing = promised.filter((member) => !(member in members));
  if (missing.length) throw new Error(`The types promise what no table has: ${missing.join(", ")}.`);

  const modules = {};
  for (const path of Object.keys(importPaths())) modules[path] = describeExports(await import(path));

  const scripts = {};
  for (const file of readdirSync("dist").filter((name) => name.endsWith(".min.js"))) {
    const window = runScripts([readScript(`zero-table/dist/${file}`)]);
    const plugins = PLUGINS.filter((name) => window.ZeroTable.hasPlugin(name));
    const exports = describeExports(window.ZeroTable);
    const found = describeMembers(window.ZeroTable, window, plugins, promised);
    scripts[`zero-table/dist/${file}`] = {
      plugins,
      exports,
      lacks: promised.filter((name) => !(name in found)),
    };
  }

  // The report takes its codes from the docs. A code that is put together at run time cannot be looked for.
  const script = readScript("zero-table/dist/zero-table.min.js");
  const spelledCodes = plainSections()["Error codes"].filter((code) => script.includes(`"${code}"`));
  return { plugins: PLUGINS, members, modules, scripts, spelledCodes };
}
