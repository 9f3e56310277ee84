// Freezes the build in dist/ as the release that package.json names. Run it from the root, at the released commit.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createReport } from "../../../scripts/api-report/report.mjs";
import { release } from "../support/releases.js";
import { freezeRunTime } from "./run-time.js";
import { freezeStoredState } from "./stored-state.js";
import { freezeTypes, promisedMembers } from "./types.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const { path } = release(version);
if (existsSync(path("api-report.txt"))) {
  console.error(`${version} is frozen already, and stays as it is. Raise the version in package.json.`);
  process.exit(1);
}

const toJson = (value) => `${JSON.stringify(value, null, 2)}\n`;
const types = freezeTypes();
const files = {
  ...types,
  "run-time.json": toJson(await freezeRunTime(promisedMembers(types["table.d.ts"]))),
  "stored-state.json": toJson(await freezeStoredState()),
  "api-report.txt": createReport(),
};
mkdirSync(path("programs"), { recursive: true });
for (const [name, text] of Object.entries(files)) writeFileSync(path(name), text);
console.log(`Froze ${version}. Write programs that use what it added in ${path("programs")}.`);
