import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import ts from "typescript";
import { CHECKER, PAGES, readSamples, SAMPLES, withChecks } from "../support/samples.js";

const IMPORT = /^import [^;]*;\n/gm;

/** The `pool` that samples of SQL send their statements to. */
const DATABASE = `
const pool = new (await import("@electric-sql/pglite")).PGlite();
await pool.exec(\`
  CREATE TABLE orders (id integer, customer_name text, age integer, status text, placed_at date NOT NULL);
  INSERT INTO orders VALUES (1, 'John of Oslo', 40, 'paid', '2031-01-05'), (2, 'Lima Hooks', 9, 'open', '2031-02-01')\`);`;

/** Runs samples as one module, in which each sees the names of those before it. Gives what went to stderr. */
function runInNode(codes) {
  const all = codes.join("");
  // A file of the reader's own is one of the samples before.
  const packages = (all.match(IMPORT) ?? []).filter((line) => !line.includes('"./'));
  const input = [
    ...new Set(['import ZeroTable from "zero-table";\n', ...packages]),
    CHECKER,
    all.includes("pool.") ? DATABASE : "",
    ...codes.map((code) => `{${withChecks(code.replace(IMPORT, ""))}`),
    "}".repeat(codes.length),
    "process.exit();",
  ].join("\n");
  const { stderr, status } = spawnSync(process.execPath, ["--input-type=module"], {
    input,
    encoding: "utf8",
  });
  return stderr || (status === 0 ? "" : `exit code ${status}`);
}

/** What the strict type checker says of a file in a bundler's project. */
function checkTypes(code) {
  const file = resolve("test/node/sample.ts");
  const options = {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2023,
    types: [],
    // `types.test.js` checks the declarations themselves.
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (resolve(name) === file ? code : ts.sys.readFile(name));
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram([file], options, host)), host);
}

// The other samples are run by test/long/docs-samples.test.js.
QUnit.module("the docs' samples in Node", () => {
  for (const page of PAGES) {
    const codes = SAMPLES.filter((sample) => sample.page === page && sample.forNode).map(({ code }) => code);
    if (codes.length) QUnit.test(page, (assert) => assert.strictEqual(runInNode(codes), ""));
  }

  for (const { place, code } of SAMPLES.filter(({ language }) => language === "ts"))
    QUnit.test(place, (assert) => assert.strictEqual(checkTypes(code), ""));

  QUnit.test("no sample escapes by the name of its language", (assert) => {
    const others = SAMPLES.filter(({ language }) => !/^(js|ts|html|css|json|sh|sql|text)$/.test(language));
    assert.deepEqual(others, []);
  });

  QUnit.test("a sample is exempt only with a reason, and only the one after it", (assert) => {
    const text = ["<!-- not run: it is Perl -->", "", "<!-- not run: -->"].map(
      (comment) => `${comment}\n\n\`\`\`js\nrun();\n\`\`\`\n`,
    );
    assert.deepEqual(
      readSamples("page.md", text.join("")).map(({ place, exemption }) => [place, exemption]),
      [
        ["page.md:3", "it is Perl"],
        ["page.md:8", undefined],
        ["page.md:13", undefined],
      ],
    );
  });

  QUnit.test.each(
    "a wrong sample fails",
    {
      "by its value": ['Array.from("ab"); // ["a"]', 'gives ["a","b"]'],
      "by its keys": ["Object({ a: 1 }); // { a, b }", 'gives ["a"]'],
      "by its type": ["Number(1); // a string", 'gives "number"'],
      "by a warning": ['console.warn("careful");', "careful"],
    },
    (assert, [code, complaint]) => assert.true(runInNode([`${code}\n`]).includes(complaint)),
  );
});
