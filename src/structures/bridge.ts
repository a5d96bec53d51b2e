import { z } from "zod";
import { BRIDGE_FILE } from "../calc/citation.ts";
import { Display } from "../calc/display.ts";
import { within } from "../calc/error.ts";
import { choice } from "../input/fields.ts";
import { type FileContent, type Files, fingerprintOf, isBytes } from "../input/fingerprint.ts";
import { type ReadFile, SideFiles } from "../input/side-files.ts";
import { textOf } from "../input/text.ts";
import { validate } from "../input/validate.ts";
import { checkWorkload } from "../input/workload.ts";
import { parseYaml, type YamlFile } from "../input/yaml.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import { type Agency, AGENCY_FILE, readAgency } from "../rating/agency.ts";
import { assess, type RatedBridge, structuresOf } from "../rating/assessment.ts";
import { bridgeInstructions } from "../rating/deliverables/operating-instruction.ts";
import { type Traffic, trafficOf } from "../rating/method.ts";
import { type Screened, screenStructures } from "../rating/screening.ts";
import { under } from "../report/chapter.ts";
import { checkFile, type Describe, format, HEADER, type Header } from "./common/kind.ts";
import { KIND_NAMES, kindNamed } from "./kinds.ts";

/** What must be read before a kind's own schema can be chosen. That schema reports a missing format. */
const preamble = z
  .object({ format: format.optional(), kind: choice(KIND_NAMES, `The kind of bridge: ${KIND_NAMES.join(", ")}.`) })
  .meta({ description: "A bridge file starts with format, kind and id." });

/** A bridge file and the files that it names, read and checked. */
export interface Bridge {
  readonly file: string;
  readonly kind: string;
  /** If its kind alone says so. */
  readonly traffic: Traffic | undefined;
  readonly header: Header;
  readonly text: string;
  /** The text, parsed. Every value in it is as it was typed. */
  readonly data: unknown;
  readonly sideFiles: Files;
  readonly fingerprint: string;
  readonly agency: Agency | undefined;
  readonly describe: Describe;
  /** Refuses a vehicle that would take minutes to run over the bridge. */
  checkWorkload(vehicle: NamedVehicle): void;
}

/** Checks a bridge file's content. `file` is only the name that messages give it. `agencyFile` is from `agencyFileOf`. */
export async function readBridge(
  content: Uint8Array | string,
  file: string,
  readFile: ReadFile,
  agencyFile?: FileContent,
): Promise<Bridge> {
  const text = textOf(content, file);
  return checkBridge({ ...parseYaml(text, file), file, text }, readFile, agencyFile);
}

/** The same, for a file that has been parsed. */
export async function checkBridge(
  yaml: YamlFile & Pick<Bridge, "file" | "text">,
  readFile: ReadFile,
  agencyFile?: FileContent,
): Promise<Bridge> {
  const { file, text, data } = yaml;
  const { kind } = validate(preamble, yaml);
  const definition = await kindNamed(kind);
  const { header, load } = checkFile(definition, yaml);
  const files = new SideFiles(yaml, readFile);
  const describe = await load(files);
  const settings = agencyFile && isBytes(agencyFile) ? agencyFile : undefined;
  if (settings) files.contents.set(AGENCY_FILE, settings);
  return {
    file,
    kind,
    traffic: definition.traffic,
    header,
    text,
    data,
    sideFiles: files.contents,
    fingerprint: fingerprintOf(text, files.contents),
    agency: settings && readAgency(settings),
    describe,
    checkWorkload: (vehicle) => checkWorkload({ ...header, ...describe.workload, vehicles: [vehicle] }, yaml),
  };
}

const placement = z.object({ format, id: HEADER.id, line: HEADER.line, milepost: HEADER.milepost });

/** Where a bridge is, if its kind never carries some traffic. A crossing check need not read the rest of its file. */
export async function placeIfOtherTraffic(
  yaml: YamlFile,
  traffic: Traffic,
): Promise<z.output<typeof placement> | undefined> {
  const carried = (await kindNamed(validate(preamble, yaml).kind)).traffic ?? traffic;
  return carried === traffic ? undefined : placement.safeParse(yaml.data).data;
}

export function rateBridge(bridge: Bridge): RatedBridge {
  const { header, file, kind, fingerprint, text, agency } = bridge;
  const { id, name, notes, line, milepost, snbi, acceptedGaps } = header;
  // Every kind's inspection has one form, but only its own schema types it.
  const record = { inspectionDate: (header as { inspection?: { date?: string } }).inspection?.date, ...header.record };
  const display = new Display(header.units);
  const assessment = within(`${file}: bridge ${id}`, () =>
    assess(bridge.describe({ display, agency }), { display, acceptedGaps, agency }),
  );
  const assumptions = [
    ...assessment.assumptions,
    ...under(
      "The engineer's notes",
      notes.map((note) => ({ text: note, clause: BRIDGE_FILE })),
    ),
  ];
  const rated = {
    ...assessment,
    assumptions,
    id,
    kind,
    name,
    line,
    milepost,
    snbi,
    record,
    display,
    fingerprint,
    text,
  };
  return { ...rated, looseSheets: () => [...assessment.looseSheets(), ...bridgeInstructions(rated)] };
}

/** Decides one vehicle on a bridge as it stands, or says why the question does not apply. `speed` replaces the file's. */
export function screenBridge(
  bridge: Bridge,
  vehicle: NamedVehicle,
  speed: number | undefined,
): Screened | "unrated" | "other traffic" {
  const { header, agency } = bridge;
  const display = new Display(header.units);
  if (bridge.traffic && bridge.traffic !== trafficOf(vehicle)) return "other traffic";
  bridge.checkWorkload(vehicle);
  return within(`bridge ${header.id}`, () => {
    const subject = bridge.describe({ display, speed, agency });
    if (!("chapter" in subject)) return "unrated";
    const structures = structuresOf(subject, agency);
    if (structures.some(({ method }) => method.traffic !== trafficOf(vehicle))) return "other traffic";
    return screenStructures(structures, vehicle, display, header.acceptedGaps);
  });
}
