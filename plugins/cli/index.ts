#!/usr/bin/env node
import { UserError } from "../../src/calc/error.ts";
import { runCommand } from "./run.ts";

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  // Node would wait for V8 to finish optimizing code that will not run again.
  process.stdout.write(await runCommand(process.argv.slice(2)), () => process.exit());
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  // A connection that was never answered would keep the command from ending.
  process.stderr.write(`${error.report}\n`, () => process.exit(1));
}
