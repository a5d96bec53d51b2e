import { UserError } from "../calc/error.ts";
import { type FileContent, type Files, isBytes } from "../input/fingerprint.ts";
import { pictureFormatOf } from "../input/photo.ts";
import type { ReadFile } from "../input/side-files.ts";
import { AGENCY_FILE } from "../rating/agency.ts";
import { givenCondition } from "../rating/given-forces.ts";
import { type Bridge, checkBridge } from "./bridge.ts";

/* What a site publishes of a bridge file, so that a browser can rate the bridge as it stands. */

/** A bridge file's data and the tables that it names, without what is private or has no bearing on today's answer. */
export interface PublishedBridge {
  /** That of the whole bridge file. */
  readonly fingerprint: string;
  /** None for a study with no load rating. */
  readonly data: object | undefined;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** Load tests stay, for their warnings. */
const UNPUBLISHED = ["notes", "snbi", "record", "repair"];

/** One gray pixel, which stands in for every photo. */
const BLANK_PNG = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==";

export const fromBase64 = (text: string): Uint8Array =>
  Uint8Array.from(atob(text), (character) => character.charCodeAt(0));

const withoutPhoto = (content: FileContent): Uint8Array =>
  isBytes(content) && !pictureFormatOf(content) ? content : fromBase64(BLANK_PNG);

function kept(sideFiles: Files, name: string): FileContent {
  const content = sideFiles.get(name);
  if (!content) throw new UserError(`${name} is not among the bridge's files.`);
  return content;
}

interface Written {
  readonly vehicles?: unknown;
  readonly repair?: unknown;
  readonly givenEffects?: { rows: { condition?: string }[] };
  readonly parts?: readonly Written[];
}

const isAsRepaired = (row: { condition?: string }): boolean => givenCondition.parse(row.condition) === "as-repaired";

function publishedKeys({ givenEffects, parts, ...written }: Written): object {
  const rows = givenEffects?.rows.filter((row) => !isAsRepaired(row)) ?? [];
  return {
    ...Object.fromEntries(Object.entries(written).filter(([key]) => !UNPUBLISHED.includes(key))),
    ...(rows.length > 0 && { givenEffects: { ...givenEffects, rows } }),
    ...(parts && { parts: parts.map(publishedKeys) }),
  };
}

const plansRepair = ({ repair, givenEffects, parts = [] }: Written): boolean =>
  repair !== undefined || (givenEffects?.rows.some(isAsRepaired) ?? false) || parts.some(plansRepair);

/** Published data has no lines for a message to name. */
function readData(data: object, readFile: ReadFile, files: Files): Promise<Bridge> {
  const file = "bridge.yaml";
  return checkBridge(
    { data, file, text: "", locate: () => ({ file, line: 1, column: 1 }) },
    readFile,
    files.get(AGENCY_FILE),
  );
}

const readAgain = (data: object, files: Files): Promise<Bridge> => readData(data, (name) => kept(files, name), files);

/** The bridge as a browser gets it, so that a crossing check designs no repair. */
export async function withoutRepair(bridge: Bridge): Promise<Bridge> {
  const written = bridge.data as Written;
  return plansRepair(written) ? readAgain(publishedKeys(written), bridge.sideFiles) : bridge;
}

export async function publishedBridge({ data: parsed, sideFiles, fingerprint }: Bridge): Promise<PublishedBridge> {
  const written = parsed as Written;
  if (!written.vehicles) return { fingerprint, data: undefined, files: new Map() };
  const data = publishedKeys(written);
  const needed = sideFiles.size > 0 ? (await readAgain(data, sideFiles)).sideFiles : sideFiles;
  const files = new Map([...needed].map(([name, content]) => [name, withoutPhoto(content)]));
  return { fingerprint, data, files };
}

export function readPublished(data: object, files: PublishedBridge["files"]): Promise<Bridge> {
  const read = (name: string): Uint8Array => {
    const bytes = files.get(name);
    if (!bytes) throw new UserError(`${name} is too large to be published. Use spanbook clear.`);
    return bytes;
  };
  return readData(data, read, files);
}
