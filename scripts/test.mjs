// Runs suites side by side, and adds up their results: `node scripts/test.mjs e2e node`. Name the slowest first.
import { availableParallelism } from "node:os";
import { runPart } from "./test-runner/run-part.mjs";
import { partsOf } from "./test-runner/suites.mjs";

// One more than there are cores, since a browser test spends much of its time waiting for frames.
const JOBS = Number(process.env.JOBS ?? Math.min(availableParallelism() + 1, 8));
if (!Number.isInteger(JOBS) || JOBS < 1)
  throw new Error(`JOBS is "${process.env.JOBS}", and must be 1 or more.`);

const queue = process.argv.slice(2).flatMap((suite) => partsOf(suite, JOBS));
const results = [];
console.log(`Running ${queue.map(({ name }) => name).join(", ") || "nothing"}`);

async function work() {
  for (let part; (part = queue.shift());) {
    const start = performance.now();
    const result = await runPart(part);
    const seconds = Math.round((performance.now() - start) / 1000);
    console.log(
      `${result.failed ? "FAIL" : "ok  "} ${part.name}: ${result.passed + result.failed} in ${seconds} s`,
    );
    results.push({ ...part, ...result });
  }
}
await Promise.all(Array.from({ length: JOBS }, work));

for (const { name, args, failed, skipped, report } of results) {
  for (const test of skipped) console.log(`Skipped: ${test}`);
  if (failed) console.log(`\n--- ${name}: node ${args.join(" ")}\n${report}\n`);
}
const total = (count) => results.reduce((sum, result) => sum + result[count], 0);
console.log(`${total("passed")} passed, ${total("failed")} failed`);
process.exitCode = total("failed") || !total("passed") ? 1 : 0;
