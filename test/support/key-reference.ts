// The manual's reference of keys, made from the schemas that check the files.
import { z } from "zod";
import { optionsSchema } from "../../plugins/astro/options.ts";
import { projectFile } from "../../plugins/astro/project.ts";
import { frontmatter } from "../../src/site/package-fields.ts";
import { KINDS } from "./kinds.ts";

/** Zod leaves out the examples of a value that is converted as it is read, so they are put back. */
const described = (schema) =>
  z.toJSONSchema(schema, {
    io: "input",
    target: "draft-7",
    override: ({ zodSchema, jsonSchema }) => {
      const { examples } = z.globalRegistry.get(zodSchema) ?? {};
      if (examples) jsonSchema.examples = examples;
    },
  });

/** Each way that a value may be written, with lists opened. */
function formsOf(schema, isListed = false) {
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return choices.flatMap((it) => formsOf(it, isListed));
  return schema.items ? formsOf(schema.items, true) : [{ ...schema, isListed }];
}

const code = (text) => `\`${text}\``;
const cell = (text) => text.replace(/[\\|*_<]/g, "\\$&");

function scalarText({ enum: words, examples, type, minimum, maximum, properties, additionalProperties }) {
  if (properties) return "the keys below";
  if (typeof additionalProperties === "object") return "names and their values";
  if (words) return words.map(code).join(", ");
  if (examples) return `such as ${code(examples[0])}`;
  if (type === "integer") return `${minimum} to ${maximum}`;
  return type === "boolean" ? "`true`, `false`" : "text";
}

function valueText(forms) {
  const texts = [...Map.groupBy(forms, scalarText)].map(([text, alike]) => {
    const ways = new Set(alike.map(({ isListed }) => isListed));
    return ways.size > 1 ? `${text}, or a list` : ways.has(true) ? `a list, each ${text}` : text;
  });
  return texts.join("; or ").replace("each the keys", "each with the keys");
}

/** A key's row, and then those of the keys under it. `seen` has the groups that the page has listed already. */
function rowsOf(path, schema, isRequired, seen) {
  const forms = formsOf(schema);
  const shapes = new Map(forms.filter((it) => it.properties).map((it) => [JSON.stringify(it.properties), it]));
  const [groups, shape] = [[...shapes.values()], [...shapes.keys()].join()];
  const first = groups.length > 0 ? seen.get(shape) : undefined;
  if (!first) seen.set(shape, path);
  const value = first ? valueText(forms).replace("keys below", `keys of ${code(first)}`) : valueText(forms);
  const meaning = cell(schema.description ?? forms[0].description ?? "");
  const keys = first ? [] : groups.flatMap((group) => keysOf(group, `${path}.`, seen, groups.length === 1));
  return [`| ${code(path)} | ${isRequired ? "yes" : ""} | ${value} | ${meaning} |`, ...new Set(keys)];
}

const keysOf = ({ properties, required = [] }, prefix, seen, isOnlyForm) =>
  Object.entries(properties).flatMap(([key, it]) =>
    rowsOf(prefix + key, it, isOnlyForm && required.includes(key), seen),
  );

const table = (rows) => ["| Key | Required | Value | Meaning |", "|---|---|---|---|", ...rows].join("\n");

/** The single keys come first, and then a section for each key that has others under it. */
function page(title, introduction, { properties, required = [] }, keys = Object.keys(properties)) {
  const seen = new Map();
  // A repair's target takes vehicles too, and their keys belong under `vehicles`.
  const entries = keys
    .toSorted((a, b) => (b === "vehicles") - (a === "vehicles"))
    .map((key) => [key, rowsOf(key, properties[key], required.includes(key), seen)]);
  const single = entries.flatMap(([, rows]) => (rows.length === 1 ? rows : []));
  return `${[
    `# ${title}`,
    "<!-- Generated from the schema by `UPDATE_DOCS=1 npm run test:engine`. Edit the descriptions in the source. -->",
    `${introduction} A key under another is required only where that other key is given.`,
    ...(single.length > 0 ? [table(single)] : []),
    ...entries.flatMap(([key, rows]) => (rows.length > 1 ? [`## ${key}`, table(rows)] : [])),
  ].join("\n\n")}\n`;
}

/** The text of each page of docs/reference, by its file's name. */
export function referencePages() {
  const forms = KINDS.flatMap(({ name, schema }) =>
    formsOf(described(schema)).map((form, index) => ({ name, form, isCanadian: index > 0 })),
  );
  const [{ form: first }] = forms;
  const isAsInFirst = (form, key) => JSON.stringify(form.properties[key]) === JSON.stringify(first.properties[key]);
  const inAll = Object.keys(first.properties).filter((key) => forms.every(({ form }) => isAsInFirst(form, key)));
  const common = [...inAll.filter((key) => key !== "$schema"), "inspection"];
  const ofKinds = forms.map(({ name, form, isCanadian }) => {
    const own = Object.keys(form.properties).filter((key) => !inAll.includes(key) && key !== "inspection");
    const others = `the [common keys](common.md)${form.properties.inspection ? ", and [`inspection`](common.md#inspection)" : ""}`;
    const title = `Keys of ${name}${isCanadian ? " in Canada" : ""}`;
    return [
      `${name}${isCanadian ? "-canada" : ""}.md`,
      page(title, `${form.description} The file also takes ${others}.`, form, own),
    ];
  });
  return new Map([
    [
      "common.md",
      page(
        "Common keys",
        "Every bridge file takes these keys. Only `inspection` is limited to the kinds that have a load rating.",
        first,
        common,
      ),
    ],
    ...ofKinds,
    [
      "project.md",
      page(
        "Keys of project.yaml",
        "A `project.yaml` holds for every package in its folder and below.",
        described(projectFile),
      ),
    ],
    [
      "frontmatter.md",
      page(
        "Keys of index.mdx",
        "These keys go in the front matter, between the two `---` lines at the top of a package's `index.mdx`.",
        described(frontmatter),
      ),
    ],
    [
      "options.md",
      page(
        "Options of the integration",
        "These options go in `spanbook({ … })`, in `astro.config.mjs`.",
        described(optionsSchema),
      ),
    ],
  ]);
}
