import type { parseArgs } from "node:util";
import { UserError } from "../../src/calc/error.ts";
import { suggest } from "../../src/calc/words.ts";
import { LEAST_NODE, VERSION } from "../version.ts";
import { type Command, COMMANDS, FLAGS, flagsOf } from "./commands.ts";
import { nodeModule } from "./node-module.ts";

const CONFIG = {
  options: { ...FLAGS, help: { type: "boolean", short: "h" }, version: { type: "boolean", short: "v" } },
  allowPositionals: true,
  tokens: true,
} as const;

/** The help of one command, or of all. */
function usageOf(command: Command | undefined): string {
  const all = [...COMMANDS.values()].map(({ usage }) => usage).join("");
  return `Usage:${command?.usage ?? `${all}\n  spanbook --version`}`;
}

function readArguments(args: string[]): ReturnType<typeof parseArgs<typeof CONFIG>> {
  try {
    return nodeModule("node:util").parseArgs({ ...CONFIG, args });
  } catch (cause) {
    const message = (cause as Error).message.replace(/\.\s[^]*/, "");
    throw new UserError(`${message}.`, usageOf(COMMANDS.get(args[0] ?? "")), { cause });
  }
}

/** npm only warns of an old Node, and the engine would then fail with a stack trace. */
function requireNode(): void {
  const { node } = process.versions;
  const rank = (version: string): number => version.split(".").reduce((sum, part) => 1000 * sum + parseInt(part), 0);
  if (rank(node) >= rank(LEAST_NODE)) return;
  throw new UserError(
    `Spanbook needs Node ${LEAST_NODE} or later, and this is ${node}.`,
    "Install a later Node, or give this folder its own, which npx then uses: npm install --save-dev node@24",
  );
}

/** Runs the command that follows `spanbook`, and gives what to print. */
export async function runCommand(args: string[]): Promise<string> {
  const { values, positionals, tokens } = readArguments(args);
  const [name, ...operands] = positionals;
  if (values.version) return `${VERSION}\n`;
  if (values.help || name === "help") return `${usageOf(COMMANDS.get((name === "help" ? operands[0] : name) ?? ""))}\n`;
  if (name === undefined) throw new UserError("No command was given.", usageOf(undefined));
  const command = COMMANDS.get(name);
  if (!command) throw new UserError(`"${name}" is not a command.`, suggest(name, [...COMMANDS.keys()]));

  const flags: string[] = tokens.flatMap((token) => (token.kind === "option" ? [token.name] : []));
  const stray = flags.find((flag) => !flagsOf(command).includes(flag));
  if (stray) throw new UserError(`${name} has no option --${stray}.`, usageOf(command));
  // Only the last of two would count.
  const twice = flags.find((flag, index) => flags.indexOf(flag) < index);
  if (twice) throw new UserError(`--${twice} is given twice.`, "Give it once.");
  if (command.operands && operands.length !== command.operands[0])
    throw new UserError(`${name} takes ${command.operands[1]}.`, usageOf(command));

  requireNode();
  return command.run(operands, values);
}
