import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

const PASSES = 'QUnit.test("passes", (assert) => assert.true(true));';
const FAILS = 'QUnit.test("adds up", (assert) => assert.strictEqual(1 + 1, 3));';

/** Runs suites in a project that has only these files. Gives the output, and the exit code with the last line. */
function run(suites, files) {
  const cwd = mkdtempSync(join(tmpdir(), "zero-table-"));
  try {
    symlinkSync(resolve("node_modules"), join(cwd, "node_modules"), "junction");
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    const options = { cwd, encoding: "utf8", env: { ...process.env, JOBS: "2" } };
    const { status, stdout } = spawnSync(process.execPath, [resolve("scripts/test.mjs"), ...suites], options);
    return { stdout, end: [status, stdout.trimEnd().split("\n").at(-1)] };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const besideOneThatPasses = (text) =>
  run(["node"], { "test/node/a.test.js": PASSES, "test/node/b.test.js": text });

QUnit.module("the test runner", () => {
  QUnit.test("it adds up the parts, and fails on a suite that has no files", (assert) => {
    const files = { "test/node/a.test.js": PASSES };
    assert.deepEqual(run(["node", "released"], files).end, [1, "1 passed, 1 failed"]);
    files["test/released/a.test.js"] = PASSES;
    assert.deepEqual(run(["node", "released"], files).end, [0, "2 passed, 0 failed"]);
  });

  QUnit.test("it shows a failure, and names a skipped test", (assert) => {
    const { stdout, end } = besideOneThatPasses(`${FAILS} QUnit.skip("later");`);
    assert.deepEqual(end, [1, "1 passed, 1 failed"]);
    assert.true(/Skipped: later.*not ok 1 adds up.*expected: 3/s.test(stdout), stdout);
  });

  QUnit.test.each(
    "it fails when a part",
    {
      "has no test": "",
      "skips every test": 'QUnit.skip("later");',
      "cannot be loaded": "QUnit.test(",
      "leaves early with code 0": 'QUnit.test("leaves", () => process.exit(0));',
      "is killed": 'QUnit.test("dies", () => process.kill(process.pid, "SIGKILL"));',
      "crashes after its tests": `${PASSES} process.on("exit", () => (process.exitCode = 3));`,
    },
    (assert, text) => {
      const { stdout, end } = besideOneThatPasses(text);
      assert.true(end[0] === 1 && /^\d+ passed, [1-9]\d* failed$/.test(end[1]), stdout);
    },
  );

  QUnit.test("it fails when there is nothing to run", (assert) => {
    assert.deepEqual(run([], {}).end, [1, "0 passed, 0 failed"]);
    assert.deepEqual(run(["e2e"], {}).end, [1, "0 passed, 1 failed"]);
  });

  QUnit.test.each(
    "it reads Karma's counts",
    {
      "of a success": ["Executed 9 of 9 SUCCESS", 0, [0, "9 passed, 0 failed"]],
      "of failures": ["Executed 9 of 9 (2 FAILED)", 1, [1, "7 passed, 2 failed"]],
      "of a lost browser": ["Executed 4 of 9 DISCONNECTED", 1, [1, "4 passed, 1 failed"]],
    },
    (assert, [line, code, expected]) => {
      const karma = `console.log("Chrome: ${line} (1 sec)"); process.exitCode = ${code};`;
      assert.deepEqual(run(["browser"], { "scripts/karma.mjs": karma }).end, expected);
    },
  );
});
