// Each command's code is imported when it is run: it may be slow to load, or need a later Node than this one.
import { itemAt } from "../../src/calc/lists.ts";
import { commandCode } from "./bundles.ts";

/** Every flag of every command. */
export const FLAGS = {
  json: { type: "boolean" },
  github: { type: "boolean" },
  out: { type: "string" },
  seal: { type: "string" },
  certificate: { type: "string" },
  timestamp: { type: "string" },
  signed: { type: "string" },
  drawings: { type: "boolean" },
  vehicle: { type: "string" },
  traffic: { type: "string" },
  axles: { type: "string" },
  spacings: { type: "string" },
  gap: { type: "string" },
  alone: { type: "boolean" },
  weight: { type: "string" },
  length: { type: "string" },
  "truck-centers": { type: "string" },
  "axle-count": { type: "string" },
  "axle-spacing": { type: "string" },
  train: { type: "string" },
  speed: { type: "string" },
  line: { type: "string" },
} as const;

export type Flags = {
  readonly [name in keyof typeof FLAGS]?: (typeof FLAGS)[name]["type"] extends "string" ? string : boolean;
};

export interface Command {
  /** Its lines of the help. It takes the flags that they name, and no others. */
  readonly usage: string;
  /** How many operands it takes, and what they are. Without this, it checks them itself. */
  readonly operands?: readonly [count: number, what: string];
  /** Gives what to print. It sets `process.exitCode` if its answer has a status of its own. */
  run(operands: readonly string[], flags: Flags): Promise<string>;
}

export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries<Command>({
    init: {
      usage: `
  spanbook init             Set up the Astro site in this folder, with an example.
      --github                Also write a workflow that publishes the portal on GitHub Pages.`,
      operands: [0, "no arguments"],
      run: async (_, { github }) => (await import("./init.ts")).init(process.cwd(), github === true),
    },
    new: {
      usage: `
  spanbook new KIND FOLDER  Write a commented bridge file, such as: spanbook new timber-trestle content/b-1`,
      operands: [2, "a kind of bridge and a folder"],
      run: async (operands) => (await import("./new.ts")).newBridge(itemAt(operands, 0), itemAt(operands, 1)),
    },
    rate: {
      usage: `
  spanbook rate PATH...     Rate the bridges in some files or folders, and print their summaries.
      --json                  Print the full results.`,
      run: async (paths, { json }) =>
        (await commandCode("rate", json, () => import("./rate.ts"))).rate(paths, json === true),
    },
    clear: {
      usage: `
  spanbook clear PATH...    Screen the bridges in some files or folders for one vehicle.
      --vehicle ID            A vehicle from the library, or:
      --traffic railway|highway --axles "20, 44 kip" --spacings "4.5 ft" [--gap "7 ft" | --alone], or:
      --weight "263000 lb" --length "53 ft" --truck-centers "40 ft" --axle-count 4 --axle-spacing "70 in"
      --train "2 gp38, 40 car"  A train of library vehicles. "car" is the vehicle given above.
      --speed "25 mph"        Needed for a train.
      --line NAME             Only the bridges on this line.
      --json                  Print the answer as data.`,
      run: async (paths, flags) => {
        const { "truck-centers": truckCenters, "axle-count": axleCount, "axle-spacing": axleSpacing } = flags;
        const question = { ...flags, truckCenters, axleCount, axleSpacing };
        const { clear } = await commandCode("clear", flags.json, () => import("./clear.ts"));
        const { text, status } = await clear(paths, question);
        process.exitCode = status;
        return text;
      },
    },
    pdf: {
      usage: `
  spanbook pdf PACKAGE      Print one package alone, as a build would publish it.
      --out FOLDER            Write it there, and not in this folder.`,
      operands: [1, "one package's folder"],
      run: async (operands, { out }) => (await import("./pdf.ts")).pdf(itemAt(operands, 0), out),
    },
    issue: {
      usage: `
  spanbook issue PACKAGE    Freeze a package's revision as a final PDF, beside its sources.
      --seal IMAGE            Place the engineer's seal, a PNG or JPEG.
      --certificate FILE.p12  Sign it. The password is asked for, or is in SPANBOOK_CERTIFICATE_PASSWORD.
      --timestamp URL         Add a time stamp from this RFC 3161 server.
      --drawings              Issue the drawing set alone.
      --signed FILE.pdf       Put back an issued PDF that was signed elsewhere.`,
      operands: [1, "one package's folder"],
      run: async (operands, flags) => (await import("./issue.ts")).issue(itemAt(operands, 0), flags),
    },
    verify: {
      usage: `
  spanbook verify FILE.pdf  Rate a PDF's attached inputs again, and check its bytes and signatures.`,
      operands: [1, "one PDF"],
      run: async (operands) => (await import("./verify.ts")).verify(itemAt(operands, 0)),
    },
    diff: {
      usage: `
  spanbook diff A B         Compare two revisions, bridge files or PDFs.`,
      operands: [2, "two revisions, bridge files or PDFs"],
      run: async (operands) => (await import("./diff.ts")).diff(itemAt(operands, 0), itemAt(operands, 1)),
    },
    rerate: {
      usage: `
  spanbook rerate FOLDER    After an upgrade, list the issued packages whose ratings or decisions have moved.`,
      operands: [1, "one folder, such as content"],
      run: async (operands) => {
        const { text, status } = await (await import("./rerate.ts")).rerate(itemAt(operands, 0));
        process.exitCode = status;
        return text;
      },
    },
  }),
);

export const flagsOf = ({ usage }: Command): string[] => usage.match(/(?<=--)[a-z][a-z-]*/g) ?? [];
