// Runs the files that are named, in turn, and prints how each went as JSON. One Node for each would take far longer.
import { once } from "node:events";
import { pathToFileURL } from "node:url";

const write = process.stdout.write.bind(process.stdout);
const results = {};
let current;

const fail = (error) => Object.assign(current, { code: 1, stderr: String(error?.stack ?? error) });
process.on("uncaughtException", fail);
process.stdout.write = (text) => Boolean((current.stdout += text));

for (const path of process.argv.slice(2)) {
  current = results[path] = { code: 0, stdout: "", stderr: "" };
  let hasSettled = false;
  void import(pathToFileURL(path).href).catch(fail).then(() => (hasSettled = true));
  // Node would now exit, so the file's timers have all fired.
  await Promise.all([once(process, "beforeExit"), new Promise(setImmediate)]);
  if (!hasSettled) fail("Its top-level await never ends.");
}
process.removeAllListeners("uncaughtException");
write(JSON.stringify(results));
