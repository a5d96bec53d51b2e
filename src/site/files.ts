import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import { UserError } from "../calc/error.ts";
import { once } from "../calc/once.ts";
import { type FileContent, isText } from "../input/fingerprint.ts";
import { grouped, MEGABYTE, PHOTO_LIMITS, RECORD_LIMITS, TABLE_LIMITS, YAML_LIMITS } from "../input/limits.ts";
import { photoFault, pictureFormatOf } from "../input/photo.ts";
import { textOf } from "../input/text.ts";
import { parseYaml, type YamlFile } from "../input/yaml.ts";
import { agencyFileOf } from "../rating/agency.ts";
import { type Bridge, checkBridge } from "../structures/bridge.ts";

/** It is loaded only for a photo, since most commands need none of it. */
const nodeCrypto = (): typeof import("node:crypto") => process.getBuiltinModule("node:crypto");

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file.",
  ENOTDIR: "There is no such file.",
  EACCES: "This file may not be read.",
};

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".csv": "text/csv",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".json": "application/json",
  ".mdx": "text/markdown",
  ".pdf": "application/pdf",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  ".yaml": "application/yaml",
  ".yml": "application/yaml",
};

export function mediaTypeOf(name: string): string {
  return MEDIA_TYPES[extname(name).toLowerCase()] ?? "application/octet-stream";
}

/** The largest that a bridge's own files may be, where that is less than a record may. */
const MEGABYTES: Readonly<Record<string, number>> = {
  "application/yaml": YAML_LIMITS.megabytes,
  "image/jpeg": PHOTO_LIMITS.megabytes,
  "image/png": PHOTO_LIMITS.megabytes,
  [mediaTypeOf("table.xlsx")]: TABLE_LIMITS.megabytes,
};

/** Reads one of the user's files, if it is a file and is not too large. `name` is what an error calls it. */
export async function readUserFile(
  path: string,
  name: string,
  remedy = "Check the path.",
  megabytes: number = RECORD_LIMITS.megabytes,
): Promise<Uint8Array> {
  // Thousands of small files are read one after another, and waiting on Node's threads would cost more than the reading.
  const orRefuse = <T>(read: () => T): T => {
    try {
      return read();
    } catch (cause) {
      const { code = "", message } = cause as NodeJS.ErrnoException;
      throw new UserError(`${name}: ${CAUSES[code] ?? message}`, remedy, { cause });
    }
  };
  const found = orRefuse(() => statSync(path));
  // A pipe or a device may never end.
  if (!found.isFile()) {
    const what = found.isDirectory() ? "a folder" : "a pipe or a device";
    throw new UserError(`${name}: This is ${what}, and not a file.`, remedy);
  }
  if (found.size > megabytes * MEGABYTE) {
    const message = `${name}: The file is larger than ${grouped(megabytes)} MB.`;
    throw new UserError(message, "Check that it is the right file, or save it smaller.");
  }
  return orRefuse(() => readFileSync(path));
}

/** The text of a bridge file or a project file. */
export async function readYamlText(path: string, name: string): Promise<string> {
  return textOf(await readUserFile(path, name, undefined, YAML_LIMITS.megabytes), name);
}

/** Whether a file, once its links are followed, is outside a folder. One that does not exist is not. */
export function isOutside(folder: string, path: string): boolean {
  return existsSync(path) && !realpathSync(path).startsWith(join(realpathSync(folder), sep));
}

export async function dataUrlOf(path: string, name: string): Promise<string> {
  return `data:${mediaTypeOf(path)};base64,${Buffer.from(await readUserFile(path, name)).toString("base64")}`;
}

/** What is kept of a file that has been read: of a photo only its SHA-256, and of any other file its bytes. */
export function fingerprinted(name: string, bytes: Uint8Array): FileContent {
  const isPhoto = pictureFormatOf(bytes) && !photoFault(bytes, name) && !isText(name, bytes);
  return isPhoto ? { sha256: nodeCrypto().hash("sha256", bytes) } : bytes;
}

/** A bridge's files, without what was made of them. */
export type BridgeFiles = Pick<Bridge, "file" | "text" | "sideFiles" | "fingerprint">;

/** Reads the files that the bridge file at `path` names. */
export function sideFileReader(
  path: string,
  onRead?: (path: string) => void,
): (name: string, isShared?: boolean) => Promise<FileContent> {
  return async (sideFile, isShared) => {
    const sidePath = resolve(dirname(path), sideFile);
    onRead?.(sidePath);
    if (!isShared && isOutside(dirname(path), sidePath)) {
      throw new UserError(
        `${sideFile} is a link to a file outside the bridge file's folder.`,
        "Copy the file into the folder.",
      );
    }
    return fingerprinted(sideFile, await readUserFile(sidePath, sideFile, undefined, MEGABYTES[mediaTypeOf(sideFile)]));
  };
}

/** A folder may hold thousands of bridges, so it is asked for these names and never listed. */
const PROJECT_FILES = ["project", "Project", "PROJECT"].flatMap((stem) =>
  ["yaml", "yml", "YAML", "YML"].map((extension) => `${stem}.${extension}`),
);

export const projectFilesIn = (folder: string): string[] =>
  PROJECT_FILES.map((name) => join(folder, name)).filter(existsSync);

/** The agency's settings of the nearest project file above a bridge file that has any, up to the site's package.json. */
export async function agencyFileAbove(
  path: string,
  onRead?: (path: string) => void,
  projectsIn = projectFilesIn,
): Promise<Uint8Array | undefined> {
  for (let folder = dirname(resolve(path)); ; folder = dirname(folder)) {
    for (const project of projectsIn(folder)) {
      onRead?.(project);
      const name = relative("", project).replaceAll("\\", "/");
      const found = agencyFileOf(await readUserFile(project, name), name);
      if (found) return found;
    }
    if (folder === dirname(folder) || existsSync(join(folder, "package.json"))) return undefined;
  }
}

/** A bridge file that has been parsed, and not yet checked. */
export interface OpenedBridge {
  readonly yaml: YamlFile;
  /** Checks the file, and reads the files that it names. */
  check(): Promise<Bridge>;
}

async function openBridgeFile(
  path: string,
  file: string,
  onRead?: (path: string) => void,
  projectsIn = projectFilesIn,
): Promise<OpenedBridge> {
  onRead?.(path);
  const text = await readYamlText(path, file);
  const agency = await agencyFileAbove(path, onRead, projectsIn);
  const yaml = { ...parseYaml(text, file), file, text };
  return { yaml, check: () => checkBridge(yaml, sideFileReader(path, onRead), agency) };
}

/** Reads a bridge file, and the files that it names. `onRead` is told the path of each, so that it can be watched. */
export async function readBridgeFile(...file: Parameters<typeof openBridgeFile>): Promise<Bridge> {
  return (await openBridgeFile(...file)).check();
}

/** Opens the bridge files of one command, and looks for project files only once in each folder. */
export function bridgeFileOpener(): (path: string) => Promise<OpenedBridge> {
  const projectsIn = once(projectFilesIn);
  return (path) => openBridgeFile(path, path, undefined, projectsIn);
}
