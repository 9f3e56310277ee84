import { plainSections } from "../../scripts/api-report/report.mjs";
import { doctor, RELEASES, sectionsOf } from "./support/releases.js";
import { readScript } from "./support/run-time.js";

const TITLES = ["Plugins", "Error codes", "Custom properties"];

/** The lines of a released report that `sections` lacks. */
function lostLines(report, sections) {
  const released = sectionsOf(report);
  return TITLES.flatMap((title) => released[title].filter((line) => !sections[title].includes(line)));
}

for (const { version, read, json } of RELEASES) {
  QUnit.module(`the report of ${version}`, () => {
    QUnit.test(
      "its phases, defaults, commands, events, messages, codes and properties are kept",
      (assert) => {
        assert.deepEqual(lostLines(read("api-report.txt"), plainSections()), []);
      },
    );

    QUnit.test("its error codes and custom properties are in the build, not just in the docs", (assert) => {
      const script = readScript("zero-table/dist/zero-table.min.js");
      const properties = new Set(script.match(/(?<=var\(\s*)--zt-[\w-]+/g));
      const lost = [
        ...json("run-time.json").spelledCodes.filter((code) => !new RegExp(`["\`]${code}["\`]`).test(script)),
        ...sectionsOf(read("api-report.txt"))["Custom properties"].filter((name) => !properties.has(name)),
      ];
      assert.deepEqual(lost, []);
    });
  });
}

QUnit.module("the check of a report", () => {
  const report = RELEASES[0].read("api-report.txt");

  QUnit.test.each(
    "names the line that has changed",
    {
      "a default": ["pagination: option pageSize 25", "pagination: option pageSize 20"],
      "a shortcut": ["history: command history.undo mod+z", "history: command history.undo mod+u"],
      "a phase": ["sort: phase 200", "sort: phase 2000"],
      "a placeholder": ["sort: message sort.by {column}", "sort: message sort.by {name}"],
      "an override": ['state: override key "stateKey"', 'state: override key "key"'],
      "an event": ["sort: event sortChange", ""],
      "an error code": ["unknown-row", "missing-row"],
      "a custom property": ["--zt-accent", "--zt-accent-color"],
    },
    (assert, [line, changed]) => {
      assert.deepEqual(lostLines(report, sectionsOf(doctor(report, line, changed))), [line]);
    },
  );

  QUnit.test("lets new lines pass", (assert) => {
    const grown = doctor(report, "sort: phase 200", "sort: phase 200\nsort: option locked false");
    assert.deepEqual(lostLines(report, sectionsOf(`${grown}--zt-new\n`)), []);
  });
});
