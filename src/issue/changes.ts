import { posix } from "node:path";
import { UserError } from "../calc/error.ts";
import { required } from "../calc/lists.ts";
import { digestOf, type FileContent, type Files, isBytes } from "../input/fingerprint.ts";
import { textOf } from "../input/text.ts";
import { parseYaml } from "../input/yaml.ts";
import { AGENCY_FILE } from "../rating/agency.ts";
import type { ResultRating, Results, ResultValue } from "../rating/results.ts";
import { memberName } from "../report/select.ts";
import { canonicalJson, type Inputs } from "./inputs.ts";

/** A side that is undefined was not there. */
export interface Change<T> {
  readonly name: string;
  readonly before: T | undefined;
  readonly after: T | undefined;
}

/** The value after a change, or the value before it if there is none now. */
export const latestOf = <T>({ before, after }: Change<T>): T => required(after ?? before, "one side of a change");

interface ResultChanges {
  /** The posting, each vehicle's answer and each gap. */
  readonly answers: readonly Change<string>[];
  /** Lowest first. */
  readonly ratings: readonly Change<ResultRating>[];
  readonly values: readonly Change<ResultValue>[];
  readonly warnings: readonly Change<string>[];
}

export interface Changes extends ResultChanges {
  readonly inputs: readonly Change<string>[];
  /** The names that the bridge files give their own vehicles, by id. */
  readonly vehicleNames: ReadonlyMap<string, string>;
  /** The versions of Spanbook that rated each side. */
  readonly versions: readonly [before: string, after: string];
}

/** A package, or a bridge file alone, at one time. */
export interface Snapshot {
  /** The version of Spanbook that gave its results. */
  readonly spanbook: string;
  readonly inputs: Inputs;
  readonly results: Results | undefined;
}

function changesOf<T>(
  before: ReadonlyMap<string, T>,
  after: ReadonlyMap<string, T>,
  same: (a: T, b: T, name: string) => boolean,
): Change<T>[] {
  return [...new Set([...after.keys(), ...before.keys()])]
    .map((name) => ({ name, before: before.get(name), after: after.get(name) }))
    .filter((it) => it.before === undefined || it.after === undefined || !same(it.before, it.after, it.name));
}

/** Another machine's arithmetic may differ in the last digits. That is not a change. */
export function isNear(a: number, b: number | undefined): boolean {
  if (b === undefined) return false;
  return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b)) + 1e-12;
}

function ratingsOf(results: Results | undefined): Map<string, ResultRating> {
  const nameOf = (it: ResultRating): string =>
    [it.part, it.member, it.element, it.check, it.condition, it.level, it.vehicle].join("\0");
  const alike = Map.groupBy(results?.ratings ?? [], nameOf);
  return new Map([...alike].flatMap(([name, rows]) => rows.map((row, index) => [`${name}\0${index}`, row] as const)));
}

function answersOf(results: Results | undefined): Map<string, string> {
  const decisions = { "as it stands": results?.decision, "as repaired": results?.decisionAsRepaired };
  return new Map(
    Object.entries(decisions).flatMap(([condition, decision]): [string, string][] => {
      if (!decision) return [];
      const { posting, vehicles, gaps, acceptedGaps } = decision;
      const answers = [
        ["posting", posting] as const,
        ...Object.entries(vehicles),
        ...gaps.map(({ id }) => [`gap ${id}`, "open"] as const),
        ...acceptedGaps.map(({ id }) => [`gap ${id}`, "accepted"] as const),
      ];
      return answers.map(([name, answer]) => [`${name}, ${condition}`, answer]);
    }),
  );
}

function resultChanges(before: Results | undefined, after: Results | undefined): ResultChanges {
  const values = (it: Results | undefined): Map<string, ResultValue> => new Map(Object.entries(it?.values ?? {}));
  const warnings = (it: Results | undefined): Map<string, string> => new Map(it?.warnings.map((text) => [text, text]));
  const factor = (it: Change<ResultRating>): number => latestOf(it).ratingFactor;
  return {
    answers: changesOf(answersOf(before), answersOf(after), Object.is),
    ratings: changesOf(ratingsOf(before), ratingsOf(after), (a, b) =>
      (["ratingFactor", "cooper", "equivalentCooper"] as const).every(
        (key) => a[key] === undefined || isNear(a[key], b[key]),
      ),
    ).sort((a, b) => factor(a) - factor(b)),
    values: changesOf(values(before), values(after), (a, b) => a.unit === b.unit && isNear(a.value, b.value)),
    warnings: changesOf(warnings(before), warnings(after), Object.is),
  };
}

/**
 * The answers and numbers that are no longer as they were recorded, lowest rating first. Wording is not compared, and a
 * field or a value that only a later version reports has not moved. A rating that it adds has, since that may govern.
 */
export function movedNumbers(recorded: Results | undefined, now: Results | undefined): Change<number | string>[] {
  const { answers, ratings, values } = resultChanges(recorded, now);
  return [
    ...(recorded?.decision ? answers : []),
    ...ratings.map((it) => {
      const { check, vehicle, level, condition, ...subject } = latestOf(it);
      const name = [memberName(subject), check, vehicle, level, condition].join(", ");
      return { name, before: it.before?.ratingFactor, after: it.after?.ratingFactor };
    }),
    ...values.flatMap(({ name, before, after }) => (before ? { name, before: before.value, after: after?.value } : [])),
  ];
}

const isNested = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

function flowText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flowText).join(", ")}]`;
  if (!isNested(value)) return String(value);
  return `{ ${Object.entries(value)
    .map(([key, it]) => `${key}: ${flowText(it)}`)
    .join(", ")} }`;
}

/** The part of two lists that is left once what they start and end with in common is dropped. */
function middles<T>(before: readonly T[], after: readonly T[]): { start: number; before: T[]; after: T[] } {
  const most = Math.min(before.length, after.length);
  const same = (index: number): boolean => canonicalJson(before.at(index)) === canonicalJson(after.at(index));
  let [start, end] = [0, 0];
  while (start < most && same(start)) start++;
  while (start + end < most && same(-1 - end)) end++;
  return { start, before: before.slice(start, before.length - end), after: after.slice(start, after.length - end) };
}

/** By key, as errors name them: "bents.exceptions[2].post". */
function keyChanges(before: unknown, after: unknown, name = ""): Change<string>[] {
  if (Array.isArray(before) && Array.isArray(after)) {
    const left = middles<unknown>(before, after);
    return Array.from({ length: Math.max(left.before.length, left.after.length) }, (_, index) =>
      keyChanges(left.before[index], left.after[index], `${name}[${left.start + index + 1}]`),
    ).flat();
  }
  if (isNested(before) && isNested(after) && !Array.isArray(before) && !Array.isArray(after)) {
    const keys = new Set([...Object.keys(after), ...Object.keys(before)]);
    return [...keys].flatMap((key) => keyChanges(before[key], after[key], name ? `${name}.${key}` : key));
  }
  const [was, is] = [before, after].map((it) => (it === undefined ? undefined : flowText(it)));
  return was === is ? [] : [{ name, before: was, after: is }];
}

/** The lines of a table that the other side lacks. One that takes another's place is shown beside it. */
function lineChanges(path: string, before: Uint8Array, after: Uint8Array): Change<string>[] {
  const [was, is] = [before, after].map((bytes) => textOf(bytes, path).trimEnd().split("\n")) as [string[], string[]];
  const lacking = (lines: string[], others: string[]): Map<string, string> => {
    const spare = Map.groupBy(others, (line) => line);
    const numbered = lines.map((line, index) => [`${path}, line ${index + 1}`, line] as const);
    return new Map(numbered.filter(([, line]) => spare.get(line)?.pop() === undefined));
  };
  return changesOf(lacking(was, is), lacking(is, was), Object.is);
}

function fileChanges({ name, before, after }: Change<FileContent>): Change<string>[] {
  const dataOf = (it: FileContent | undefined): unknown =>
    it && isBytes(it) ? parseYaml(textOf(it, name), name).data : {};
  const settings = posix.basename(name) === AGENCY_FILE ? keyChanges(dataOf(before), dataOf(after)) : [];
  if (settings.length > 0) return settings;
  try {
    const isTable = before && after && isBytes(before) && isBytes(after) && /\.(csv|tsv|txt|dat)$/i.test(name);
    const lines = isTable ? lineChanges(name, before, after) : [];
    if (lines.length > 0) return lines;
  } catch (error) {
    // A table that is not UTF-8 is compared whole.
    if (!(error instanceof UserError)) throw error;
  }
  const described = (content: FileContent | undefined): string | undefined =>
    content && `file ${digestOf(name, content).slice(0, 8)}`;
  return [{ name, before: described(before), after: described(after) }];
}

function bridgeFileOf({ files, bridge }: Inputs): { text: string; data: unknown } {
  const bytes = bridge === undefined ? undefined : files.get(bridge);
  const text = bridge !== undefined && bytes && isBytes(bytes) ? textOf(bytes, bridge) : "";
  return { text, data: parseYaml(text, "The bridge file").data || {} };
}

function ownVehicleNames(inputs: Inputs): [id: string, name: string][] {
  const { data } = bridgeFileOf(inputs);
  const listed: unknown[] = isNested(data) && Array.isArray(data.vehicles) ? data.vehicles : [];
  return listed.filter(isNested).map(({ id, name = id }) => [String(id), String(name)]);
}

function inputChanges(before: Inputs, after: Inputs): Change<string>[] {
  const [was, is] = [bridgeFileOf(before), bridgeFileOf(after)];
  const keys = keyChanges(was.data, is.data);
  if (keys.length === 0 && was.text !== is.text)
    keys.push({ name: posix.basename(after.bridge ?? "bridge.yaml"), before: "", after: "comments or layout only" });
  const others = ({ files, bridge }: Inputs): Files => new Map([...files].filter(([path]) => path !== bridge));
  const files = changesOf(others(before), others(after), (a, b, name) => digestOf(name, a) === digestOf(name, b));
  return [...keys, ...files.flatMap(fileChanges), ...keyChanges(before.fields, after.fields)];
}

export function changesBetween(before: Snapshot, after: Snapshot): Changes {
  const { answers, ratings, values, warnings } = resultChanges(before.results, after.results);
  return {
    inputs: inputChanges(before.inputs, after.inputs),
    answers,
    ratings,
    // Values that one version reports and the other does not would bury the rest.
    values: before.spanbook === after.spanbook ? values : values.filter((it) => it.before && it.after),
    warnings,
    vehicleNames: new Map([before.inputs, after.inputs].flatMap(ownVehicleNames)),
    versions: [before.spanbook, after.spanbook],
  };
}
