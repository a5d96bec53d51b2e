import { join, posix, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroConfig } from "astro";
import { UserError } from "../../src/calc/error.ts";
import { isBytes } from "../../src/input/fingerprint.ts";
import { YAML_LIMITS } from "../../src/input/limits.ts";
import { textOf } from "../../src/input/text.ts";
import { validate } from "../../src/input/validate.ts";
import { parseYaml, type YamlFile } from "../../src/input/yaml.ts";
import { type Inputs, packageFingerprint } from "../../src/issue/inputs.ts";
import { readRevisions } from "../../src/issue/record.ts";
import { type Cache, digestOfAll } from "../../src/site/cache.ts";
import { type BridgeFiles, projectFilesIn, readBridgeFile, readUserFile } from "../../src/site/files.ts";
import { gatherInputs, pathFrom } from "../../src/site/inputs.ts";
import {
  frontmatter,
  type PackageEntry,
  type SitePlace,
  type Sources,
  type Volume,
} from "../../src/site/package-fields.ts";
import type { Bridge } from "../../src/structures/bridge.ts";
import { findContent, PACKAGE_FILES } from "../site-files.ts";
import { checkedBridge } from "./checked-bridge.ts";
import { hasCode } from "./mdx/code.ts";
import { parseMdx } from "./mdx/tree.ts";
import { findWorksheet } from "./mdx/worksheet.ts";
import {
  addressesByPattern,
  addressesByTree,
  type AddressFinder,
  hasUnfoundImage,
  withNamedFiles,
} from "./named-files.ts";
import type { Options } from "./options.ts";
import { type Layer, layerOf, mergeLayers, namedFile, ownFile, readProject } from "./project.ts";

/** All that it takes to find and read a site's packages. */
export interface Content extends SitePlace {
  readonly options: Options;
}

export function placeOf({ root, publicDir, base }: AstroConfig): SitePlace {
  return { root: fileURLToPath(root), publicDir: fileURLToPath(publicDir), base };
}

/** A folder that holds a package. Its paths are relative to the site's root. */
export interface PackageFolder {
  /** Its path in URLs. */
  readonly id: string;
  readonly folder: string;
  readonly mdx: string | undefined;
  readonly bridges: readonly string[];
  /** The folders with a project file that it is in, outermost first. */
  readonly projects: readonly { readonly id: string; readonly files: readonly string[] }[];
}

function idOf(folder: string): string {
  const slug = (part: string): string =>
    part
      .normalize("NFC")
      .toLowerCase()
      .replace(/[^\p{L}\p{N}._-]+/gu, "-")
      .replace(/^-+|-+$/g, "");
  return folder
    .split("/")
    .map(slug)
    .filter((part) => !/^\.*$/.test(part))
    .join("/");
}

/** Every folder under `content` with an index.mdx or a bridge.yaml. */
export async function findPackages({ root, options }: Content): Promise<PackageFolder[]> {
  const content = resolve(root, options.content);
  const all = await findContent(content, PACKAGE_FILES, "project.{yaml,yml}");
  const fromRoot = (path: string): string => pathFrom(root, join(content, path));
  const isProject = (file: string): boolean => /^project/i.test(posix.basename(file));
  const projects = Map.groupBy(all.filter(isProject), posix.dirname);
  const projectsOf = (folder: string): PackageFolder["projects"] => {
    const [above, own] = [folder === "." ? [] : projectsOf(posix.dirname(folder)), projects.get(folder)];
    return own ? [...above, { id: idOf(folder), files: own.map(fromRoot) }] : above;
  };
  const files = all.filter((file) => !isProject(file));
  return [...Map.groupBy(files, posix.dirname)].map(([folder, own]) => ({
    id: idOf(folder),
    folder: fromRoot(folder),
    mdx: own.map(fromRoot).find((file) => /\.mdx$/i.test(file)),
    bridges: own.map(fromRoot).filter((file) => !/\.mdx$/i.test(file)),
    projects: projectsOf(folder),
  }));
}

function splitMdx(text: string, file: string): { yaml: YamlFile; body: string } {
  const [whole = "", head = ""] = /^(\s*---[ \t]*\n(?:[^]*?\n)??)---[ \t]*(?:\n|$)/.exec(text) ?? [];
  const yaml = parseYaml(head, file);
  return { yaml: { ...yaml, data: yaml.data || {} }, body: text.slice(whole.length) };
}

/** A package's files, read and checked. */
export interface ReadPackage<B extends BridgeFiles = Bridge> {
  readonly id: string;
  readonly entry: PackageEntry;
  readonly inputs: Inputs;
  readonly bridge: B | undefined;
  /** The fields of each of its volumes' projects, in the order of the entry's `volumes`. */
  readonly volumeFields: readonly Layer[];
}

/** What the loader found of a package. Its files' bytes are not held, since a site may have thousands. */
export type LoadedPackage = Pick<ReadPackage, "id" | "entry" | "volumeFields">;
/** By their folders. */
export type LoadedPackages = ReadonlyMap<string, LoadedPackage>;

interface Gathered {
  readonly sources: Sources;
  readonly inputs: Inputs;
  readonly fingerprint: string;
}

/** A package that Spanbook 0.1.0 issued keeps the files that were found for it then, and so keeps its fingerprint. */
async function asIssued(
  gather: (find: AddressFinder) => Promise<Gathered>,
  issued: readonly string[],
): Promise<Gathered> {
  const present = await gather(addressesByTree);
  if (issued.length === 0 || issued.includes(present.fingerprint)) return present;
  const earlier = await gather(addressesByPattern);
  return issued.includes(earlier.fingerprint) ? earlier : present;
}

async function readWith<B extends BridgeFiles>(
  readBridge: (path: string, file: string) => Promise<B>,
  site: Content,
  found: PackageFolder,
  onRead?: (path: string) => void,
): Promise<ReadPackage<B>> {
  const { root, options } = site;
  const { id, folder, mdx, bridges } = found;
  if (id === "")
    throw new UserError(
      `${mdx ?? bridges[0]} is not in a folder of its own.`,
      `Move it to a folder such as ${folder}/bridge-1.`,
    );
  if (bridges.length > 1)
    throw new UserError(`${folder} has both ${bridges.map((it) => posix.basename(it)).join(" and ")}.`, "Keep one.");

  const layers: Layer[] = [{ ...options.titleBlock, paper: options.paper }];
  const volumes: Volume[] = [];
  const volumeFields: Layer[] = [];
  let agencyProject: string | undefined;
  for (const project of found.projects) {
    const { fields, volume, hasAgency } = await readProject(root, project.files);
    if (hasAgency) agencyProject = project.files[0];
    layers.push(fields);
    if (volume === undefined) continue;
    const name = [project.id.split("/").at(-1), "volume.pdf"].filter(Boolean).join("-");
    volumes.push({ title: volume, path: posix.join(project.id, name) });
    volumeFields.push(mergeLayers(layers));
  }

  if (mdx) onRead?.(resolve(root, mdx));
  const source = mdx ? textOf(await readUserFile(resolve(root, mdx), mdx), mdx) : "";
  const { yaml, body } = splitMdx(source, mdx ?? "");
  const own = layerOf(root, yaml, validate(frontmatter, yaml));
  const { logo, bridge: named, ...fields } = mergeLayers([...layers, own]);
  const file = named === undefined ? bridges[0] && ownFile(root, bridges[0]) : namedFile(root, yaml, "bridge", named);
  // An agency's settings are found from the bridge file's own folder, as the command finds them.
  if (
    file !== undefined &&
    agencyProject &&
    pathFrom(resolve(root, agencyProject, ".."), resolve(root, file)).startsWith("../")
  )
    throw new UserError(
      `${file} is outside the folder of ${agencyProject}, so its agency settings would not apply.`,
      "Move the bridge file into that folder.",
    );
  const bridge = file === undefined ? undefined : await readBridge(resolve(root, file), file);
  const issued = await readRevisions(root, folder);
  const fingerprints = issued.map((it) => it.fingerprint);
  const parsed = mdx === undefined ? undefined : parseMdx(source, mdx);
  const readText = async (path: string): Promise<string> => {
    onRead?.(resolve(root, path));
    return textOf(await readUserFile(resolve(root, path), path, undefined, YAML_LIMITS.megabytes), path);
  };
  const isInContent = (path: string): boolean =>
    !pathFrom(resolve(root, options.content), resolve(root, path)).startsWith("../");
  const worksheet = parsed && (await findWorksheet(parsed, readText, isInContent));
  const gather = async (find: AddressFinder): Promise<Gathered> => {
    const first = [mdx, logo, ...Object.keys(worksheet?.files ?? {})].filter((it) => it !== undefined);
    const sources = { folder, mdx, files: await withNamedFiles(site, first, find) };
    const inputs = await gatherInputs(site, { ...sources, fields, logo }, bridge, onRead);
    return { sources, inputs, fingerprint: packageFingerprint(inputs, fingerprints) };
  };
  const { sources, inputs, fingerprint } = await asIssued(gather, fingerprints);
  const entry: PackageEntry = {
    fields,
    fingerprint,
    digest: digestOfAll([...inputs.files].flatMap(([name, it]) => [name, isBytes(it) ? it : it.sha256])),
    ...(bridge && { bridge: { file: bridge.file, fingerprint: bridge.fingerprint } }),
    sources,
    logo,
    issued,
    volumes,
    ...(worksheet && (worksheet.parts.length > 0 || worksheet.hasCode) && { worksheet }),
    hasBody: body.trim() !== "",
    hasCode: parsed !== undefined && (hasCode(parsed) || hasUnfoundImage(parsed, site)),
  };
  return { id, entry, inputs, bridge, volumeFields };
}

/** Reads and checks a package's files. */
export function readPackage(site: Content, found: PackageFolder): Promise<ReadPackage> {
  return readWith(readBridgeFile, site, found);
}

/** The same, for a bridge that is not to be rated. `onRead` is told of each file, so that it can be watched. */
export function readSources(
  site: Content,
  found: PackageFolder,
  cache: Cache,
  onRead?: (path: string) => void,
  projectsIn = projectFilesIn,
): Promise<ReadPackage<BridgeFiles>> {
  return readWith((path, file) => checkedBridge(cache, found.id, path, file, onRead, projectsIn), site, found, onRead);
}
