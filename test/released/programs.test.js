import { existsSync, readdirSync } from "node:fs";
import { compile, declarationsOf, errorsIn } from "./support/compile.js";
import { exportsOf, RELEASES } from "./support/releases.js";

// Git keeps no empty folder, and a release that added nothing needs no program.
const programsOf = ({ path }) =>
  existsSync(path("programs")) ? readdirSync(path("programs")).map((file) => `programs/${file}`) : [];

for (const release of RELEASES) {
  QUnit.module(`a program typed against ${release.version}`, () => {
    // Each by itself, so that it has only the types that its own imports bring.
    QUnit.test.each(
      "compiles",
      Object.fromEntries(programsOf(release).map((file) => [file, file])),
      (assert, file) => {
        assert.deepEqual(errorsIn(compile([release.path(file)]), release.path(file)), []);
      },
    );

    QUnit.test("uses each import path, unless one of an earlier release does", (assert) => {
      const text = RELEASES.flatMap((each) => programsOf(each).map(each.read)).join();
      const paths = Object.keys(exportsOf(release.read("api-report.txt")));
      assert.deepEqual(
        paths.filter((path) => !text.includes(`"${path}"`)),
        [],
      );
    });
  });
}

QUnit.test("a released program does not compile against types that have lost an export", (assert) => {
  const file = RELEASES[0].path("programs/adapters.ts");
  const program = compile([file], { [declarationsOf("zero-table/adapters")]: "export {};" });
  assert.true(errorsIn(program, file).some((error) => error.includes("no exported member 'toSql'")));
});
