import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { stripVTControlCharacters } from "node:util";
import { FONTS } from "../../test/support/fonts.js";

// The limit is only against a hang. QUnit's own three seconds can pass while other parts have the processor.
const ENV = { qunit_config_testtimeout: "120000", ...process.env, ...FONTS };

const read = async (stream) => stripVTControlCharacters(await text(stream));
const lastMatch = (output, pattern) => [...output.matchAll(pattern)].at(-1);

/** The counts at the end of QUnit's or Karma's output. A run that broke off may have none. */
function countsIn(output) {
  const tap = lastMatch(output, /^# pass (\d+)\n(?:# \w+ \d+\n)*# fail (\d+)$/gm);
  if (tap) return { passed: Number(tap[1]), failed: Number(tap[2]) };
  const [, executed = 0, failed = 0] =
    lastMatch(output, /Executed (\d+) of \d+(?: \((\d+) FAILED\))?/g) ?? [];
  return { passed: executed - failed, failed: Number(failed) };
}

/**
 * Runs Node with these arguments, and gives `{ passed, failed, skipped, report }`. A process that fails without a
 * failed test, or passes no test, counts as one failure.
 */
export async function runPart({ args, filter = "" }) {
  const env = { ...ENV, qunit_config_filter: filter };
  const child = spawn(process.execPath, args, { env, stdio: ["ignore", "pipe", "pipe"] });
  const [stdout, stderr, [code, signal]] = await Promise.all([
    read(child.stdout),
    read(child.stderr),
    once(child, "close"),
  ]);

  const { passed, failed } = countsIn(stdout);
  const skipped = stdout.match(/(?<=^ok \d+ ).*(?= # SKIP$)/gm) ?? [];
  const report = (stdout.replace(/^ok \d+ .*\n/gm, "") + stderr).trim();
  if (failed || (code === 0 && passed)) return { passed, failed, skipped, report };
  const reason = code === 0 ? "It ran no test." : `It ended with ${signal ?? `exit code ${code}`}.`;
  return { passed, failed: 1, skipped, report: `${report}\n${reason}` };
}
