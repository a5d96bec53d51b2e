// Every name that a user can depend on, as the code has it today.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { optionsSchema, resolveOptions } from "../../plugins/astro/options.ts";
import { projectFile } from "../../plugins/astro/project.ts";
import { routesOf } from "../../plugins/astro/routes.ts";
import { clear } from "../../plugins/cli/clear.ts";
import { COMMANDS, flagsOf } from "../../plugins/cli/commands.ts";
import { FUNCTIONS } from "../../src/calc/expression/functions.ts";
import { UNIT_SPELLINGS } from "../../src/calc/units.ts";
import { describeSchema } from "../../src/input/validate.ts";
import { COLUMNS } from "../../src/inspection/columns.ts";
import { confirmations } from "../../src/issue/status.ts";
import { inventoryCsv, inventoryJson, postingsCsv } from "../../src/portal/inventory/export.ts";
import { bridgeFacts, inventoryRow } from "../../src/portal/inventory/row.ts";
import { repairTotals } from "../../src/portal/repairs.ts";
import { ROLLING_STOCK_IDS } from "../../src/provisions/vehicles/rolling-stock.ts";
import { POSTINGS, VERDICTS } from "../../src/rating/answer.ts";
import { resultsOf } from "../../src/rating/results.ts";
import { TRAFFIC_GAPS } from "../../src/rating/traffic-gaps.ts";
import { CALC_PROPS } from "../../src/report/author-calc.ts";
import { forSpreadsheet } from "../../src/report/csv.ts";
import { SELECTORS } from "../../src/report/select.ts";
import { frontmatter } from "../../src/site/package-fields.ts";
import { TRUCK_NAMES } from "../../src/structures/highway/vehicles.ts";
import { exampleBridge } from "../support/examples.ts";
import { KINDS } from "../support/kinds.ts";
import { REPOSITORY } from "../support/site.ts";
import { fence } from "../support/worksheet.ts";

const read = (file) => readFileSync(join(REPOSITORY, file), "utf8");
const under = (prefix, names) => [...names].map((name) => `${prefix} ${name}`);

/** The path of each key of a JSON Schema, and the words that it takes. */
function keysIn(schema, path = "") {
  const { properties = {}, items, additionalProperties: each, anyOf = [], oneOf = [], enum: words } = schema;
  return [
    ...(words ? words.map((word) => `${path} = ${word}`) : path ? [path] : []),
    ...Object.entries(properties).flatMap(([key, it]) => keysIn(it, path ? `${path}.${key}` : key)),
    ...[items ?? [], anyOf, oneOf].flat().flatMap((it) => keysIn(it, path)),
    ...(typeof each === "object" ? keysIn(each, `${path}.*`) : []),
  ];
}

/** The path of each field of some data. */
function fieldsIn(data, path = "") {
  if (Array.isArray(data)) return data.flatMap((it) => fieldsIn(it, path));
  if (typeof data !== "object" || data === null) return [path];
  return Object.entries(data).flatMap(([key, it]) => fieldsIn(it, path ? `${path}.${key}` : key));
}

/** The names that a compiled module exports, read from its source. */
function exportsOf(file) {
  const declared = read(file.replace(/^\.\/lib\/(.*)\.js$/, "$1.ts")).replace(/\/\*[^]*?\*\//g, "");
  const listed = [...declared.matchAll(/^export (?:type )?\{(.*?)\}/gms)].flatMap(([, names]) => names.split(","));
  const single = declared.match(
    /(?<=^export )default|(?<=^export (async )?(function|class|interface|const|type) )\w+/gm,
  );
  return [...listed.map((name) => name.trim().split(" ").at(-1)), ...(single ?? [])];
}

/** The fields of an interface, read from its source. */
function fieldsOf(file, name) {
  const [, body] = new RegExp(`^export interface ${name} \\{([^]*?)^\\}`, "m").exec(read(file));
  return body.match(/(?<=^ {2}(readonly )?)\w+(?=\??:)/gm);
}

function propsOf(component) {
  const [, listed] = new RegExp(`"<${component}>", (\\[.*?\\]|\\w+)`).exec(read(`src/components/${component}.astro`));
  return { CALC_PROPS, SELECTORS }[listed] ?? listed.match(/\w+/g) ?? [];
}

export function siteNames() {
  const { exports, bin } = JSON.parse(read("package.json"));
  const modules = Object.entries(exports).filter(([, file]) => file.endsWith(".js"));
  const components = exportsOf(exports["./components"]);
  return [
    ...under("entry", Object.keys(exports)),
    ...modules.flatMap(([entry, file]) => under(`export ${entry}`, exportsOf(file))),
    ...components.flatMap((name) => under(`prop ${name}`, propsOf(name))),
    ...under("field RateOptions", fieldsOf("src/engine.ts", "RateOptions")),
    ...under("field SheetProps", fieldsOf("src/site/package-fields.ts", "SheetProps")),
    ...under("field RatingFormProps", fieldsOf("src/rating/deliverables/form.ts", "FormText")),
    ...under("option", keysIn(describeSchema(optionsSchema))),
    ...under(
      "route",
      routesOf(resolveOptions({})).map(({ pattern }) => pattern),
    ),
    ...under("program", Object.keys(bin)),
    ...[...COMMANDS].flatMap(([name, it]) => [`command ${name}`, ...under(`flag ${name}`, flagsOf(it))]),
  ];
}

/** The ids that `acceptedGaps` takes. No few bridges open every gap, so they are read from the source. */
function gapIds() {
  const sources = globSync("src/**/*.ts", { cwd: REPOSITORY })
    .map(read)
    .filter((text) => /\bGap\b.*\/gap\.ts"/.test(text));
  const found = (pattern) => sources.flatMap((text) => text.match(pattern) ?? []);
  return [
    ...TRAFFIC_GAPS,
    ...found(/(?<=(\bid: |\b(gap|fileGap)\(\s*|\bgapIf\(\s*.*,\s*)")[a-z-]+(?=")/g),
    ...found(/(?<=")[a-z-]+(?=": (about|when)\()/g),
    ...found(/(?<=\btimberGap\(\s*")\w+/g).map((member) => `${member}-timber`),
  ];
}

export function inputNames() {
  return [
    ...KINDS.flatMap(({ name, schema }) => under(name, keysIn(describeSchema(schema)))),
    ...under("project", keysIn(describeSchema(projectFile))),
    ...under("frontmatter", keysIn(describeSchema(frontmatter))),
    ...under("vehicle", [...ROLLING_STOCK_IDS, ...TRUCK_NAMES]),
    ...under("unit", UNIT_SPELLINGS),
    ...under("function", FUNCTIONS.keys()),
    ...under("gap", gapIds()),
    ...under(
      "column",
      Object.values(COLUMNS).flatMap(({ title, aliases = [] }) => [title, ...aliases]),
    ),
  ];
}

/** What the stored bridges give. The numbers of their members and the ids of their vehicles are their own. */
export async function resultNames() {
  const files = globSync("test/stored/*/{bridges,content}/**/bridge.yaml", { cwd: REPOSITORY }).sort();
  const bridges = await Array.fromAsync(files, (file) => exampleBridge(file));
  const headings = ({ columns }) => columns.map(({ group, title }) => [group, title].filter(Boolean).join(": "));
  const namesOf = (bridge) => {
    const results = resultsOf(bridge);
    const general = (name) =>
      name
        .split(/(?=[. ])|(?<=[. ])/)
        .map((part) => (bridge.vehicles.some(({ id }) => id === part) ? "VEHICLE" : part))
        .join("")
        .replace(/(?<=\b(span|stringer|bent|post|pile) ?)\d+/g, "N");
    const names = [
      ...results.ratings.flatMap((it) => [
        `rating ${it.element}, ${it.member}, ${it.check}`,
        `level ${it.level}`,
        `condition ${it.condition}`,
      ]),
      ...under("value", Object.keys(results.values)),
      ...under(
        "section",
        bridge.sections.map(({ name }) => name),
      ),
      ...under("drawing", bridge.drawings.keys()),
      ...under("download", bridge.downloads?.keys() ?? []),
      ...[...(bridge.downloads ?? [])].flatMap(([name, table]) => under(`column ${name}`, headings(table()))),
    ];
    const fields = fieldsIn({ ...results, values: Object.values(results.values) });
    return [
      ...under(bridge.kind, names.map(general)),
      ...under("results", fields),
      ...under("confirmed", confirmations(results).unconfirmed),
    ];
  };
  const cleared = async (folders, options) => {
    const paths = folders.map((it) => join(REPOSITORY, "test/stored", it));
    return fieldsIn(JSON.parse((await clear(paths, { ...options, json: true })).text));
  };
  const urls = { page: "/", pdf: "/", results: "/" };
  const held = { title: "", project: "Project", issue: "issued", revision: "A", failedChecks: ["A check"], urls };
  const rows = bridges.map((bridge) => inventoryRow(bridgeFacts(bridge), held));
  const { checks } = fence("1 ft <= 2 ft").sheet.results();
  return [
    ...bridges.flatMap(namesOf),
    ...under("results", fieldsIn({ checks })),
    ...under("posting", POSTINGS),
    ...under("verdict", VERDICTS),
    ...under("clear", [
      ...(await cleared(["format-1/bridges/deck-girder", "format-1/bridges/beam"], {
        vehicle: "cooper-e80",
        speed: "60 mph",
      })),
      ...(await cleared(["release-0.3/content"], { vehicle: "type-3" })),
    ]),
    ...under("inventory", inventoryCsv([]).trim().split(",")),
    ...under("inventory.json", fieldsIn(JSON.parse(inventoryJson(rows)))),
    ...under("snbi-postings.csv", postingsCsv([]).trim().split(",")),
    ...repairTotals(rows).flatMap(({ table }) => under("repairs.csv", headings(forSpreadsheet(table)))),
  ];
}
