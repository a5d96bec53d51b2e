import { z } from "zod";
import { remembered } from "../calc/once.ts";
import { countOf, suggest } from "../calc/words.ts";
import { firstFaults, type Problem } from "./error.ts";
import { FAULTS_LISTED, grouped } from "./limits.ts";
import { setAside, tolerant, valueAt } from "./unread.ts";
import type { Path, YamlFile } from "./yaml.ts";

type Issue = z.core.$ZodIssue;
export type Description = z.core.JSONSchema.JSONSchema;

/** "bents.exceptions[2].post", with items counted from 1 as an engineer would. */
export function nameOf(path: Path): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step + 1}]` : `.${String(step)}`));
  return steps.join("").slice(1) || "The file";
}

/** A description, and each of the forms that it allows. */
function formsOf(description: Description): Description[] {
  return [description, ...(description.anyOf ?? []).flatMap(formsOf)];
}

function descriptionsAt(root: Description, path: Path): Description[] {
  const below = (parents: Description[], step: PropertyKey): Description[] =>
    parents.flatMap((parent) => {
      const child = typeof step === "number" ? parent.items : parent.properties?.[String(step)];
      return typeof child === "object" && !Array.isArray(child) ? formsOf(child) : [];
    });
  return path.reduce(below, formsOf(root));
}

/** Where a key has several forms, only the faults of the form that was written are of use. */
function unfold(issue: Issue): Issue[] {
  // A text in place of a list is also measured as if it were one.
  if ((issue.code === "too_small" || issue.code === "too_big") && issue.origin !== "array") return [];
  if (issue.code !== "invalid_union") return [issue];
  const isOtherForm = (issues: Issue[]): boolean =>
    issues.some((it) => it.code === "invalid_type" && it.path.length === 0);
  const unknownKeys = (issues: Issue[]): number =>
    issues.flatMap((it) => (it.code === "unrecognized_keys" && it.path.length === 0 ? it.keys : [])).length;
  const [nearest] = issue.errors.filter((it) => !isOtherForm(it)).sort((a, b) => unknownKeys(a) - unknownKeys(b));
  const meant = nearest ?? issue.errors.at(-1) ?? [];
  return meant.flatMap((inner) => unfold({ ...inner, path: [...issue.path, ...inner.path] }));
}

const FORMS: Readonly<Record<string, string>> = {
  object: "keys and their values",
  array: "a list, in [ ] or as lines that start with -",
  string: "a single value",
};

function problemsOf(issue: Issue, file: YamlFile, root: Description): Problem[] {
  const { path } = issue;
  const name = nameOf(path);
  const forms = descriptionsAt(root, path);
  const problem = (message: string, remedy: string): Problem[] => [{ ...file.locate(path), message, remedy }];

  if (issue.code === "custom") return problem(`${name} ${issue.message}`, String(issue.params?.remedy));
  if (issue.code === "unrecognized_keys") {
    const keys = forms.flatMap((form) => Object.keys(form.properties ?? {}));
    return issue.keys.slice(0, FAULTS_LISTED + 1).map((key) => ({
      ...file.locate([...path, key], "key"),
      message: `${nameOf([...path, key])} is not a known key.`,
      remedy: /^\d/.test(key) ? "Inside { }, a comma ends a value. Write numbers without commas." : suggest(key, keys),
    }));
  }
  if (issue.code === "too_small") {
    return problem(`${name} needs at least ${countOf(Number(issue.minimum), "item")}.`, "Add what is missing.");
  }
  if (issue.code === "too_big") {
    return problem(
      `${name} has more than ${grouped(Number(issue.maximum))} items.`,
      "Shorten the list, or split the bridge into parts.",
    );
  }

  const { description = "", examples = [] } = forms[0] ?? {};
  const help = description + (examples.length > 0 ? ` For example: ${String(examples[0])}` : "");
  if (valueAt(file.data, path) === undefined) return problem(`${name} is missing.`, `Add it. ${help}`.trim());
  const form = issue.code === "invalid_type" ? FORMS[issue.expected] : undefined;
  const isCutAtColon = form === FORMS.string && !Array.isArray(valueAt(file.data, path));
  const advice = isCutAtColon ? `${help} Put text that holds a colon in quotes.`.trim() : help;
  return problem(`${name} needs ${form ?? "another form"}.`, advice);
}

const descriptions = new WeakMap<z.ZodType, Description>();

/** What editors and messages know of a schema: its keys, with their descriptions. */
export function describeSchema(schema: z.ZodType): Description {
  return remembered(descriptions, schema, () => z.toJSONSchema(schema, { io: "input", target: "draft-7" }));
}

const keyOf = ({ path, message }: Issue): string => `${nameOf(path)} ${message}`;

/** The value that a fault spoils: its own, or the whole of what the check that found it was given. */
function spoiledBy(issue: Issue): Path {
  if (issue.code === "unrecognized_keys") return [];
  return issue.path.slice(0, issue.path.length - (issue.code === "custom" ? Number(issue.params?.depth) : 0));
}

/** The faults that wait behind those `found`, in checks across fields. Each pass reaches one level further out. */
function withHidden(schema: z.ZodType, data: unknown, found: readonly Issue[]): Issue[] {
  const issues = new Map(found.map((issue) => [keyOf(issue), issue]));
  // Unlike a structured clone, this gives each alias a value of its own.
  const rest: unknown = JSON.parse(JSON.stringify(data));
  const checker = tolerant(schema);
  for (let fresh = found; issues.size <= FAULTS_LISTED;) {
    const spoiled = fresh.map(spoiledBy).filter((path) => path.length > 0);
    if (spoiled.length === 0) break;
    for (const path of spoiled) setAside(rest, path);
    const again = z.safeParse(checker, rest).error?.issues.flatMap(unfold) ?? [];
    fresh = again.filter((issue) => issue.code === "custom" && !issues.has(keyOf(issue)));
    for (const issue of fresh) issues.set(keyOf(issue), issue);
  }
  return [...issues.values()];
}

let checksMade = 0;

/** Zod compiles a schema to check faster, but compiling takes longer than checking a few small files. */
export const checkedAgainst = <T>(schema: z.ZodType<T>, data: unknown): z.ZodSafeParseResult<T> =>
  schema.safeParse(data, { jitless: ++checksMade < 100 });

/** Checks a file against a schema, and reports all of its faults with their lines. */
export function validate<T>(schema: z.ZodType<T>, file: YamlFile): T {
  const result = checkedAgainst(schema, file.data);
  if (result.success) return result.data;
  const root = describeSchema(schema);
  const issues = withHidden(schema, file.data, result.error.issues.flatMap(unfold));
  throw firstFaults(issues.slice(0, FAULTS_LISTED + 1).flatMap((issue) => problemsOf(issue, file, root)));
}
