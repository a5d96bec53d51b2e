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
import { confirmations } from "../../src/issue/status.ts";
import { inventoryCsv } from "../../src/portal/inventory/export.ts";
import { ROLLING_STOCK_IDS } from "../../src/provisions/vehicles/rolling-stock.ts";
import { resultsOf } from "../../src/rating/results.ts";
import { CALC_PROPS } from "../../src/report/author-calc.ts";
import { SELECTORS } from "../../src/report/select.ts";
import { readBridgeFile } from "../../src/site/files.ts";
import { frontmatter } from "../../src/site/package-fields.ts";
import { rateBridge } from "../../src/structures/bridge.ts";
import { TRUCK_NAMES } from "../../src/structures/highway/vehicles.ts";
import { KINDS } from "../support/kinds.ts";
import { REPOSITORY } from "../support/site.ts";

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
  if (typeof data !== "object") return [path];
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
    ...under("option", keysIn(describeSchema(optionsSchema))),
    ...under(
      "route",
      routesOf(resolveOptions({})).map(({ pattern }) => pattern),
    ),
    ...under("program", Object.keys(bin)),
    ...[...COMMANDS].flatMap(([name, it]) => [`command ${name}`, ...under(`flag ${name}`, flagsOf(it))]),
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
  ];
}

/** What the stored bridges give. The numbers of their members and the ids of their vehicles are their own. */
export async function resultNames() {
  const folder = join(REPOSITORY, "test/stored/format-1/bridges");
  const bridges = await Array.fromAsync(globSync("*/bridge.yaml", { cwd: folder }), async (file) =>
    rateBridge(await readBridgeFile(join(folder, file), file)),
  );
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
    ];
    const fields = fieldsIn({ ...results, values: Object.values(results.values) });
    return [
      ...under(bridge.kind, names.map(general)),
      ...under("results", fields),
      ...under("confirmed", confirmations(results).unconfirmed),
    ];
  };
  const { text } = await clear([join(folder, "deck-girder"), join(folder, "beam")], {
    vehicle: "cooper-e80",
    speed: "60 mph",
    json: true,
  });
  return [
    ...bridges.flatMap(namesOf),
    ...under("clear", fieldsIn(JSON.parse(text))),
    ...under("inventory", inventoryCsv([]).trim().split(",")),
  ];
}
