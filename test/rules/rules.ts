// The rules that every kind and method obeys, on seeded random bridges. A kind joins by calling `sharedRules` with a generator.
import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { parseQuantity } from "../../src/calc/quantity.ts";
import { rate } from "../../src/engine.ts";
import { crossingOf } from "../../src/portal/crossing/request.ts";
import { screen } from "../../src/portal/crossing/screen.ts";
import { bridgeFacts } from "../../src/portal/inventory/row.ts";
import { resultsOf } from "../../src/rating/results.ts";
import { cellText } from "../../src/report/blocks.ts";
import { rateBridge, readBridge } from "../../src/structures/bridge.ts";
import { publishedBridge } from "../../src/structures/published.ts";
import { bridgeText } from "../support/trestle.ts";

/** Set RULE_RUNS for a longer search, and RULE_SEED for another one. */
const { RULE_RUNS, RULE_SEED } = process.env;
const searchOf = (runs) => (arbitraries, rule) =>
  fc.assert(fc.asyncProperty(...arbitraries, rule), {
    numRuns: Number(RULE_RUNS ?? runs),
    endOnFailure: true,
    ...(RULE_SEED && { seed: Number(RULE_SEED) }),
  });

const valueAt = (bridge, path) => path.split(".").reduce((parent, key) => parent?.[key], bridge);

/** Each vehicle's lowest factor at each level, by the rows alone. */
function lowestFactors({ ratings }, condition) {
  const rows = ratings.filter((it) => it.condition === condition && it.canGovern !== false);
  const groups = Map.groupBy(rows, (it) => `${it.vehicle} ${it.level}`);
  return Object.fromEntries([...groups].map(([key, some]) => [key, Math.min(...some.map((it) => it.ratingFactor))]));
}

const now = (results) => lowestFactors(results, results.decision.condition);
const answerOf = (decision) =>
  decision && [decision.posting, decision.vehicles, decision.gaps.map(({ id }) => id).sort()];

/** How much an answer allows. A vehicle that is not determined may no more cross than one that fails. */
const ALLOWS = { fails: 0, unscreened: 0, limited: 1, passes: 2 };

function expectNoBetter(decision, other) {
  for (const [id, verdict] of Object.entries(decision.vehicles))
    expect(ALLOWS[verdict], `${id} is ${verdict}, against ${other.vehicles[id]}`).toBeLessThanOrEqual(
      ALLOWS[other.vehicles[id]],
    );
  if (decision.posting === "none") expect(other.posting).toBe("none");
}

function expectNoHigher(factors, others) {
  for (const [key, factor] of Object.entries(factors))
    expect(factor, key).toBeLessThanOrEqual(others[key] * (1 + 1e-6) + 1e-12);
}

function expectSame(a, b) {
  for (const key of ["decision", "decisionAsRepaired"]) expect(answerOf(a[key])).toEqual(answerOf(b[key]));
  for (const condition of ["as-built", "as-inspected", "as-repaired"]) {
    const [first, second] = [a, b].map((results) => lowestFactors(results, condition));
    expect(Object.keys(first)).toEqual(Object.keys(second));
    expectNoHigher(first, second);
    expectNoHigher(second, first);
  }
}

const SI_UNITS = {
  ft: "m",
  in: "mm",
  kip: "kN",
  psi: "MPa",
  ksi: "MPa",
  psf: "kPa",
  plf: "kN/m",
  klf: "kN/m",
  pcf: "kN/m^3",
  mph: "km/h",
  "kip-ft": "kN-m",
  "in^2": "mm^2",
  "in^4": "mm^4",
};

function inSi(value) {
  if (Array.isArray(value)) return value.map(inSi);
  if (typeof value === "object") return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, inSi(it)]));
  const unit = SI_UNITS[/^[\d./]+ (\S+)$/.exec(value)?.[1]];
  return unit ? `${parseQuantity(value).value / parseQuantity(`1 ${unit}`).value} ${unit}` : value;
}

const TITLES = {
  close: /^Close the bridge/,
  restrict: /^(Post the bridge|Restrict the traffic)/,
  unknown: /^Not determined/,
  none: /^(No posting is needed|The listed equipment may cross)/,
};
const MAY_CROSS = {
  passes: /^Yes$/,
  limited: /^(Infrequently|At \w+)$/,
  unscreened: /^Not determined$/,
  fails: /^No$/,
};

async function expectOneAnswer(file) {
  const read = await readBridge(bridgeText(file), "bridge.yaml", () => undefined);
  const bridge = rateBridge(read);
  const results = resultsOf(bridge);
  const { posting, vehicles } = results.decision;

  // The answer against the rows of ratings, which it may only be stricter than.
  for (const [id, verdict] of Object.entries(vehicles)) {
    const factors = Object.entries(now(results)).flatMap(([key, factor]) => (key.startsWith(`${id} `) ? factor : []));
    if (verdict === "passes") expect(Math.min(...factors)).toBeGreaterThan(1 - 1e-9);
    if (factors.at(-1) < 1 - 1e-9) expect(verdict).toBe("fails");
  }

  expect(bridgeFacts(bridge).posting).toBe(posting);
  expect(bridge.summary()[0].title).toMatch(TITLES[posting]);
  const drawn = bridge.drawingSet().flatMap(({ columns }) => columns.flatMap(({ blocks }) => blocks));
  const tables = [...bridge.summary(), ...drawn].filter(({ columns }) => columns?.at(-1).title === "May cross");
  expect(tables.length).toBeGreaterThan(0);
  for (const { rows } of tables)
    rows.forEach((row, i) => expect(cellText(row.at(-1))).toMatch(MAY_CROSS[vehicles[bridge.vehicles[i].id]]));

  // A screening rates less than the package does, and must come to the same answer by the same factors.
  const library = bridge.vehicles.filter(({ clause }) => "source" in clause);
  for (const { id } of new Set([library[0], library.at(-1)])) {
    const screening = await screen(
      await publishedBridge(read),
      crossingOf({ vehicle: id, speed: file.speed ?? "60 mph" }),
    );
    expect(screening.verdict, screening.reason).toBe(vehicles[id]);
    for (const { level, ratingFactor } of screening.ratings)
      expect(ratingFactor, `${id} ${level}`).toBeCloseTo(now(results)[`${id} ${level}`], 9);
  }

  // A 42 ft car passes at the weight in a railway bridge's table. Where the table has none, even the lightest does not.
  const weight = bridge.railwayLimits?.().weights[2][1].sure;
  if (weight === undefined) return;
  const car = { length: "42 ft", truckCenters: "353 in", axleCount: "4", axleSpacing: "70 in" };
  const asked = { ...car, weight: `${Math.min(Math.max(weight, 5000), 2e6)} lb`, speed: file.speed ?? "60 mph" };
  const { verdict } = await screen(await publishedBridge(read), crossingOf(asked));
  expect(ALLOWS[verdict] > 0, `${asked.weight} is ${verdict}`).toBe(weight >= 5000);
}

/**
 * @param generator.bridge An arbitrary of bridge files, as data. They are complete, often damaged, and sometimes repaired.
 *   Quantities are written as a number and a US unit, and `vehicles` has names from the library.
 * @param generator.omissions The dotted paths of inputs that can be left out without the file being refused.
 * @param generator.mirror Gives a bridge as seen from its other end and its other side.
 * @param generator.damaged Gives an arbitrary of the same bridge with more damage.
 * @param generator.findings The dotted path of the list of findings, if the kind has one.
 * @param generator.repairMayLower Whether a repair can weaken the kind, as lag bolts do.
 * @param generator.runs How many bridges each rule tries, unless RULE_RUNS is set.
 */
export function sharedRules({ bridge, omissions, mirror, damaged, findings, repairMayLower = false, runs = 4 }) {
  const holdsFor = searchOf(runs);
  // The rules share a seed, so most of them start from the same bridges.
  const known = new Map();
  afterAll(() => known.clear());
  const rated = (file, changes) => {
    const text = bridgeText(file, changes);
    return known.get(text) ?? known.set(text, rate(text)).get(text);
  };
  const omitted = (file, paths) =>
    Object.fromEntries(paths.filter((it) => valueAt(file, it) !== undefined).map((it) => [it, undefined]));
  const someOmissions = fc.subarray(omissions, { minLength: 1 });

  test("the results, the summary, the drawings, the inventory and the crossing check give one answer", () =>
    holdsFor([bridge, fc.subarray(omissions, { maxLength: 1 })], (file, paths) => {
      const changed = structuredClone(file);
      for (const path of Object.keys(omitted(file, paths))) {
        const keys = path.split(".");
        Reflect.deleteProperty(
          keys.slice(0, -1).reduce((parent, key) => parent[key], changed),
          keys.at(-1),
        );
      }
      return expectOneAnswer(changed);
    }));

  test("leaving out an input never improves the answer", () =>
    holdsFor([bridge, someOmissions], async (file, paths) => {
      const [whole, partial] = [await rated(file), await rated(file, omitted(file, paths))];
      expectNoBetter(partial.decision, whole.decision);
      if (partial.decisionAsRepaired && whole.decisionAsRepaired)
        expectNoBetter(partial.decisionAsRepaired, whole.decisionAsRepaired);
    }));

  test("a heavier vehicle never rates higher", () =>
    holdsFor([bridge, fc.integer({ min: 8, max: 70 }), fc.integer({ min: 1, max: 20 })], async (file, load, more) => {
      const own = (id, kips) => ({
        id,
        axles: [`${kips / 2} kip`, `${kips} kip`, `${kips} kip`],
        spacings: ["11 ft", "5 ft"],
      });
      const results = await rated(file, {
        vehicles: [...file.vehicles, own("light", load), own("heavy", load + more)],
      });
      const factors = now(results);
      const heavy = Object.keys(factors).filter((key) => key.startsWith("heavy "));
      expect(heavy.length).toBeGreaterThan(0);
      for (const key of heavy) expect(factors[key], key).toBeLessThanOrEqual(factors[key.replace("heavy", "light")]);
      expect(ALLOWS[results.decision.vehicles.heavy]).toBeLessThanOrEqual(ALLOWS[results.decision.vehicles.light]);
    }));

  test("SI and US inputs agree", () =>
    holdsFor([bridge], async (file) =>
      expectSame(await rated(inSi(JSON.parse(JSON.stringify(file))), { units: "si" }), await rated(file)),
    ));

  test("a bridge and its mirror image agree", () =>
    holdsFor([bridge], async (file) => expectSame(await rated(mirror(file)), await rated(file))));

  test("more damage never raises a rating", () =>
    holdsFor([bridge.chain((file) => fc.tuple(fc.constant(file), damaged(file)))], async ([file, worse]) => {
      const [before, after] = [await rated(file), await rated(worse)];
      expectNoHigher(now(after), now(before));
      expectNoBetter(after.decision, before.decision);
    }));

  if (findings) {
    const several = bridge.filter((file) => valueAt(file, findings)?.length > 1);
    test("the order of the findings does not matter", () =>
      holdsFor([several], async (file) =>
        expectSame(await rated(file, { [findings]: valueAt(file, findings).toReversed() }), await rated(file)),
      ));
  }

  test("a repair never lowers the governing rating, unless the summary's first lines say so", () =>
    holdsFor([bridge], async (file) => {
      const assessed = rateBridge(await readBridge(bridgeText(file), "bridge.yaml", () => undefined));
      const results = resultsOf(assessed);
      const [before, after] = [now(results), lowestFactors(results, "as-repaired")];
      // The sheets print three decimals.
      const isLower = Object.keys(after).some((key) => after[key] < before[key] - 0.001);
      const isSaid = assessed.summary()[0].items.some((it) => it.startsWith("The repair lowers"));
      expect(isLower && !(repairMayLower && isSaid)).toBe(false);
    }));
}
