import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { rate } from "../../src/engine.ts";
import { date } from "../../src/input/fields.ts";
import { readRecord } from "../../src/input/record.ts";
import { validate } from "../../src/input/validate.ts";
import { parseYaml } from "../../src/input/yaml.ts";
import { assess, bridgeText, refusal, trestleText } from "../support/bridges.ts";
import { BEAM, KINDS, SAMPLES } from "../support/kinds.ts";

const keysIn = (report) => [...report.matchAll(/^bridge\.yaml:\d+:\d+ {2}(\S+)/gm)].map((match) => match[1]).sort();

test("faults across fields are reported with those of single fields", async () => {
  const text = trestleText({
    name: "",
    "stringers.width": "8",
    "stringers.perRail": 2,
    "stringers.continuity": "staggered",
    "bents.typical.posts.shares": ["20%", "30%", "30%"],
    vehicles: [{ id: "v", axles: ["9", "9 kip"] }],
  });
  expect(keysIn(await refusal(text))).toEqual([
    "bents.typical.posts",
    "name",
    "stringers.continuity",
    "stringers.width",
    "vehicles[1].axles[1]",
    "vehicles[1].spacings",
  ]);
});

test("a key that is missing or has the wrong form does not hide the faults across the others", async () => {
  const text = trestleText({
    format: undefined,
    id: undefined,
    "deck.ties.length": undefined,
    "stringers.width": ["8 in"],
    "stringers.perRail": 2,
    "stringers.continuity": "staggered",
    "bents.typical.posts.shares": ["20%", "30%", "30%"],
    vehicles: [{ axles: ["9 kip", "9 kip"] }],
  });
  expect(keysIn(await refusal(text))).toEqual([
    "bents.typical.posts",
    "deck.ties.length",
    "format",
    "id",
    "stringers.continuity",
    "stringers.width",
    "vehicles[1].id",
    "vehicles[1].spacings",
  ]);
});

const pathsIn = (value, path = []) =>
  Object.entries(typeof value === "object" ? value : {}).flatMap(([key, it]) => [
    [...path, key],
    ...pathsIn(it, [...path, key]),
  ]);
const example = (folder) => [folder, parse(readFileSync(`content/${folder}/bridge.yaml`, "utf8"))];

// A bridge of several parts has no one schema for its file: each part is checked by its own kind.
const SINGLE = Object.entries(SAMPLES).filter(([kind]) => kind !== "combined");

test.each([...SINGLE, ...["dailey-branch/db-4.3", "colorado/h-20-t", "arkansas/a-6243"].map(example)])(
  "in %s, a wrong value or a missing key is never taken for a fault elsewhere",
  (_, bridge) => {
    const kind = KINDS.find(({ name }) => name === bridge.kind);
    const yaml = parseYaml(bridgeText(bridge), "bridge.yaml");
    const { schema } = kind.formOf?.(yaml) ?? kind;
    const faultsWith = (path, value) => {
      const data = structuredClone(yaml.data);
      const parent = path.slice(0, -1).reduce((it, key) => it[key], data);
      if (value === undefined) Reflect.deleteProperty(parent, path.at(-1));
      else parent[path.at(-1)] = value;
      try {
        validate(schema, { ...yaml, data });
        return [];
      } catch (error) {
        return error.problems;
      }
    };
    // One item stands for its list.
    for (const path of pathsIn(yaml.data).filter((steps) => steps.every((step) => !(Number(step) > 0)))) {
      expect(faultsWith(path, ""), path.join(".")).toHaveLength(1);
      const faults = faultsWith(path, undefined);
      if (faults.some(({ message, remedy }) => message.endsWith("is missing.") && remedy.startsWith("Add it."))) {
        expect(faults, path.join(".")).toHaveLength(1);
      }
    }
  },
  60_000,
);

test.each([
  ["name: Bridge #12", '"#12" starts a comment, so this would be read as "Bridge".'],
  ["name: !Closed to traffic", 'YAML would drop "!Closed"'],
  ["notes:\n  - Assumed: no decay", "Put text that holds a colon in quotes."],
  ["```", "Remove the lines that start with ```."],
  ['name: "\\frac"', "Put text that has a backslash in 'single quotes'."],
  ['name: "\\sigma"', "Put text that has a backslash in 'single quotes'."],
  ["notes: &a [*a]", "This alias does not follow a whole value"],
])("%j is refused, and not cut short", async (line, message) => {
  expect(await refusal(`${trestleText()}${line}\n`)).toContain(message);
});

test("typed forms of a value are read alike", async () => {
  const nameOf = async (line) => (await assess(`${trestleText()}${line}\n`)).name;
  expect(await nameOf('name: "Bridge #12" # 3 spans')).toBe("Bridge #12");
  expect(await nameOf("name: Rivie\u0300re")).toBe("Rivi\u00e8re");
  const typed = await rate(
    trestleText({ kind: "Timber Trestle", vehicles: ["Cooper E-80"], "stringers.depth": "16\u200b in" }),
  );
  expect(typed.ratings).toEqual((await rate(trestleText({ vehicles: ["cooper-e80"] }))).ratings);
});

test("a date is read in any form that can mean only one day", () => {
  const read = (written) => date("A date.").safeParse(written);
  for (const written of ["2026-03-31", "2026/3/31", "3/31/2026", "31.03.2026", "March 31, 2026", "31-Mar-2026"]) {
    expect(read(written).data, written).toBe("2026-03-31");
  }
  expect(["4 Mar 2026", "Mar. 4, 2026"].map((it) => read(it).data)).toEqual(["2026-03-04", "2026-03-04"]);
  expect(read("3/4/2026").error.message).toContain("could be 2026-03-04 or 2026-04-03");
  expect(["3/31/26", "2026-02-30", "March 2026", "26-03-31", ""].filter((it) => read(it).success)).toEqual([]);
});

const record = (text, channels = 1) =>
  readRecord(Buffer.from(text), { file: "r.csv", name: "r.csv" }, Array(channels).fill({ limits: ["200 ksi"] }));

test("a record's thousands commas are read only where a decimal point makes them certain", () => {
  expect([...record('S (psi)\n"1,142.5"\n"-2,000.0"\n').channels[0].values]).toEqual([1142.5, -2000]);
  expect(() => record('S (psi)\n"1,142"\n2\n')).toThrow("not a number");
});

const times = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const car = (id, more) => ({ id, axles: times(4, () => "60 kip"), spacings: times(3, () => "6 ft"), ...more });

test.each([
  ["larger than 2 MB", "# comment\n".repeat(220_000)],
  ["nested more than 32 levels", `a: ${"[".repeat(40)}${"]".repeat(40)}`],
  ["nested more than 32 levels", `a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`],
  ["more than 2,000 aliases", `a: &a 1\nb: [${"*a, ".repeat(2001)}]`],
  [
    "more than 500,000 values",
    `a0: &a0 x\n${times(12, (i) => `a${i + 1}: &a${i + 1} [${`*a${i}, `.repeat(9)}]\n`).join("")}`,
  ],
  ["more than these 100 faults", trestleText() + times(5000, (i) => `key${i}: 1\n`).join("")],
  ["spans has more than 1,000 items", trestleText({ spans: times(1001, () => "12 ft") })],
  ["axles has more than 200 items", trestleText({ vehicles: [car("v", { axles: times(201, () => "9 kip") })] })],
  ...["timber-trestle", "steel-deck-girder", "timber-stringer", "beam"].map((kind) => [
    "51 vehicles on 100 spans make 5,100 crossings",
    bridgeText(SAMPLES[kind], {
      spans: times(100, () => SAMPLES[kind].spans[0]),
      vehicles: times(51, (i) => car(`v${i}`)),
    }),
  ]),
  [
    "the work allowed for one file. short takes the most.",
    bridgeText(BEAM, {
      spans: times(3, () => "1900 ft"),
      vehicles: ["cooper-e80", car("short", { coupling: { gap: "6 ft" } })],
    }),
  ],
  [
    "5 vehicles on 100 spans, each with 10 members in its refined models, make 5,500 crossings",
    trestleText({
      spans: times(100, () => "12 ft"),
      vehicles: times(5, (i) => car(`v${i}`)),
      "stringers.continuity": "staggered",
      "stringers.refined": { models: ["semi-continuous", "full-semi-continuous", "parabolic"] },
      "stringers.jointsAtBent2": [1, 3, 6, 8],
    }),
  ],
  ...[
    [SAMPLES["steel-fatigue"], "details", { girder: { spans: ["60 ft"], sectionModulus: "900 in^3", share: "50%" } }],
    [SAMPLES["steel-deck-girder"], "fatigue", {}],
  ].map(([bridge, key, more]) => {
    const train = times(20, () => ({ vehicle: "hopper-286k", units: 300 }));
    const details = times(14, (i) => ({ id: `d${i}`, category: "E", crossing: { train, at: "9 ft", impact: "0%" } }));
    return [
      "run 336,000 axles, which is 1.1 times",
      bridgeText(bridge, { ...more, [key]: key === "details" ? details : { details } }),
    ];
  }),
])("past a limit, the message says: %s", async (message, text) => expect(await refusal(text)).toContain(message));

test("an anchor may be used many times", () => {
  expect(parseYaml(`a: &a { b: 1 }\nc: [${"*a, ".repeat(500)}]`, "f").data.c).toHaveLength(500);
});

test("a record past a limit is refused before it is read", () => {
  expect(() => record(`S (psi)\n${"1,".repeat(60_000)}`)).toThrow("r.csv:2:1  This row is longer than 100,000 bytes.");
  expect(() => record("\n".repeat(20_000_001))).toThrow("more than 20,000,000 rows");
  expect(() => record("\n".repeat(400_000), 300)).toThrow("more than 100,000,000 readings");
});

test.each([
  ["timber-trestle", { spans: ["12 in"] }],
  ["timber-stringer", { spans: ["12 in"] }],
  ["steel-deck-girder", { spans: ["12 in"] }],
  ["timber-pile-bent", { "piles.diameter": "12 ft" }],
  ["timber-pile-bent", { "piles.timber.Emin": "660 psi" }],
  ["timber-pile-bent", { "piles.timber.Fc": "1100 ksi" }],
  ["steel-fatigue", { "steel.Fy": "50 psi" }],
  ["beam", { section: { E: "1,500 psi", I: "9000 in^4" } }],
])("a slip of the unit in a %s is refused: %j", async (kind, changes) => {
  expect(await refusal(bridgeText(SAMPLES[kind], changes))).toContain("which is not between");
});
