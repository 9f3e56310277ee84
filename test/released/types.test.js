import { compile, declarationsOf, errorsIn } from "./support/compile.js";
import { exportsOf, RELEASES, typesFileOf } from "./support/releases.js";
import { typeBreaks } from "./support/type-breaks.js";

for (const { version, path, read, json } of RELEASES) {
  QUnit.module(`the types of ${version}`, () => {
    QUnit.test("every export and member exists, takes what it took and gives what it gave", (assert) => {
      const { modules: values } = json("run-time.json");
      const modules = Object.entries(exportsOf(read("api-report.txt"))).map(([name, names]) => ({
        path: name,
        was: path(typesFileOf(name)),
        now: declarationsOf(name),
        names,
        values: Object.keys(values[name]),
      }));
      const frozen = [...new Set(modules.map(({ was }) => was))];
      const program = compile([...frozen, ...modules.flatMap(({ now }) => now ?? [])]);
      assert.deepEqual(
        frozen.flatMap((file) => errorsIn(program, file)),
        [],
        "the frozen types are whole",
      );
      assert.deepEqual(typeBreaks(program, modules), []);
    });
  });
}
