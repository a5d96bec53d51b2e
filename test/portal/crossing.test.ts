import { globSync } from "node:fs";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { rate } from "../../src/engine.ts";
import { overallText, unscreened } from "../../src/portal/crossing/answer.ts";
import { inputsFromJson, inputsJson } from "../../src/portal/crossing/inputs.ts";
import { crossingOf } from "../../src/portal/crossing/request.ts";
import { screen } from "../../src/portal/crossing/screen.ts";
import { findRollingStock } from "../../src/provisions/vehicles/rolling-stock.ts";
import { findTruck } from "../../src/provisions/vehicles/trucks.ts";
import { readBridgeFile } from "../../src/site/files.ts";
import { readBridge } from "../../src/structures/bridge.ts";
import { publishedBridge } from "../../src/structures/published.ts";
import { exampleResults } from "../support/examples.ts";
import { HEADER, rot } from "../support/findings.ts";
import { KINDS, SAMPLES } from "../support/kinds.ts";
import { bridgeText, TRESTLE } from "../support/trestle.ts";
import { Display } from "../../src/calc/display.ts";
import { structuresOf } from "../../src/rating/assessment.ts";
import { png } from "../support/png.ts";
import { REPOSITORY } from "../support/site.ts";
import { BEAM, bentText, girderText, stringerText, trestleText } from "./bridges.ts";

/** As the browser gets them. */
const published = async (bridge) => inputsFromJson(inputsJson(await publishedBridge(bridge)));
const inputsOf = async (text, files = {}) =>
  published(await readBridge(text, "bridge.yaml", (name) => Buffer.from(files[name])));
const ask = async (text, question, files) => screen(await inputsOf(text, files), crossingOf(question));

const HOPPER = { vehicle: "hopper-286k", speed: "10 mph" };
const axle = (kips, more = {}) => ({ traffic: "railway", axles: `${kips} kip`, alone: true, speed: "10 mph", ...more });
const TRUCK = { traffic: "highway", axles: "10, 20 kip", spacings: "14 ft" };
const factors = ({ ratings }) => ratings.map((it) => it.ratingFactor);

describe("a screening", () => {
  test.each(globSync("content/**/bridge.yaml", { cwd: REPOSITORY }))("agrees with the package of %s", async (file) => {
    const bridge = await readBridgeFile(`${REPOSITORY}/${file}`, file);
    const { ratings, values, warnings } = await exampleResults(file);
    const id = ratings.findLast(({ vehicle }) => findRollingStock(vehicle) ?? findTruck(vehicle))?.vehicle;
    const speed = values.speed ? `${values.speed.value} ${values.speed.unit}` : "10 mph";
    const answer = await screen(await published(bridge), crossingOf({ vehicle: id ?? "gp38", speed }));
    const tested = (some) => some.filter((warning) => warning.startsWith("In load test"));
    expect(tested(answer.warnings)).toEqual(tested(warnings));
    if (answer.verdict === "unscreened") {
      expect(answer.reason).toMatch(id ? /another program|Not every check/ : /no load rating/);
      return;
    }
    const stated = ["ratingFactor", "maximum.ratingFactor", "inventory", "operating", "legal"].map(
      (it) => values[`${id}.${it}`],
    );
    expect(factors(answer)).toEqual(stated.filter(Boolean).map(({ value }) => expect.closeTo(value, 9)));
  });

  test("is No for a light truck on a bridge that a legal truck's rating closes", async () => {
    // One axle of 200 lb has a factor above 1 on stringers so weak that they carry less than 3 tons of a legal truck.
    const light = { traffic: "highway", axles: "0.2 kip" };
    const weak = (Fb) => stringerText({ "girders.timber.Fb": `${Fb} psi`, vehicles: ["type-3"] });
    expect((await rate(weak(175))).decision.posting).toBe("close");
    const [closed, open] = [await ask(weak(175), light), await ask(weak(1600), light)];
    expect(Math.min(...factors(closed))).toBeGreaterThan(1);
    expect([closed.verdict, open.verdict]).toEqual(["fails", "passes"]);
  });

  test.each(KINDS.filter(({ traffic, name }) => traffic && SAMPLES[name]).map((it) => [it.name, it.traffic]))(
    "turns a vehicle away from the kind %s only if its method is not for %s traffic",
    async (name, traffic) => {
      const { describe, header } = await readBridge(bridgeText(SAMPLES[name]), "bridge.yaml", () => undefined);
      const structures = structuresOf(describe({ display: new Display(header.units) }), undefined);
      expect(structures.map(({ method }) => method.traffic)).toEqual([traffic]);
    },
  );

  test("passes, passes only at the maximum level, and fails, on each side of the limits", async () => {
    // One axle's effects are in proportion to its load, so its limits are its load times its factors.
    const [normal, maximum] = factors(await ask(trestleText(), axle(100))).map((factor) => 100 * factor);
    expect(await ask(trestleText(), axle(normal * 0.9999))).toMatchObject({ verdict: "passes", level: "normal" });
    expect(await ask(trestleText(), axle(normal * 1.0001))).toMatchObject({ verdict: "limited", level: "maximum" });
    expect((await ask(trestleText(), axle(maximum * 1.0001))).verdict).toBe("fails");
  });

  test("never rates a heavier, faster or coupled car higher", async () => {
    const inputs = await inputsOf(girderText());
    const at = async (kips, mph, coupling) => {
      const car = { traffic: "railway", axles: `${kips} ${kips} kip`, spacings: "6 ft", speed: `${mph} mph` };
      return factors(await screen(inputs, crossingOf({ ...car, ...coupling })))[0];
    };
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 20, max: 90 }), fc.integer({ min: 11, max: 50 }), async (kips, mph) => {
        const alone = await at(kips, mph, { alone: true });
        expect(await at(kips + 1, mph, { alone: true })).toBeLessThan(alone);
        expect(await at(kips, mph + 5, { alone: true })).toBeLessThan(alone);
        expect(await at(kips, mph, { gap: "6 ft" })).toBeLessThan(alone);
      }),
      { numRuns: 6 },
    );
  });

  test.each(["10 mph", undefined])("is at the user's speed where the file's is %s", async (speed) => {
    const { values } = await rate(girderText({ speed: "40 mph" }));
    const [normal] = factors(await ask(girderText({ speed }), { ...HOPPER, speed: "40 mph" }));
    expect(normal).toBeCloseTo(values["hopper-286k.ratingFactor"].value, 12);
  });

  test("gives the speed at which a train that is too fast would pass", async () => {
    const at = (mph) => ask(girderText(), { vehicle: "cooper-e58", speed: `${mph} mph` });
    const { value } = (await at(60)).ratings[0].highestSpeed;
    expect([(await at(value)).verdict, (await at(value + 1)).verdict]).toEqual(["passes", "limited"]);
  });

  test("gives no such speed where a check is left out", async () => {
    const ballast = { depth: "6 in", width: "10 ft" };
    const at = (deck) => ask(girderText({ deck }), { ...axle(190), speed: "60 mph" });
    const speeds = ({ ratings }) => ratings.flatMap((it) => it.highestSpeed ?? []);
    const floored = await at({ ballast, planks: { thickness: "1 in", width: "10 ft" } });
    const floorless = await at({ ballast });
    expect([floored.verdict, floorless.verdict]).toEqual(["fails", "fails"]);
    expect(speeds(floored)).not.toEqual([]);
    expect(speeds(floorless)).toEqual([]);
  });

  test.each([
    ["a railway kind", girderText, { kind: "Steel deck girder" }, HOPPER],
    ["a highway kind", bentText, { kind: "Timber pile bent" }, { vehicle: "hs20" }],
    ["a vehicle", trestleText, { vehicles: ["Cooper E-80"] }, { vehicle: "cooper-e80", speed: "10 mph" }],
  ])("is the same however the file spells %s", async (_, text, changes, question) => {
    expect(await ask(text(changes), question)).toEqual(await ask(text(), question));
  });

  test.each(["as built", "As repaired"])("is the same with given forces for the condition %j", async (condition) => {
    const row = (it) => ({ member: "pile 4", load: "hs20", axial: "160 kip", condition: it });
    const dead = { member: "pile 4", load: "dead", axial: "20 kip" };
    const other = { ...row("as-built"), load: "type-3" };
    const at = (it) => {
      const rows = [dead, other, row(it), ...(/built/.test(it) ? [] : [row("as-built")])];
      return ask(bentText({ "givenEffects.rows": rows, vehicles: ["hs20", "type-3"] }), { vehicle: "hs20" });
    };
    const answer = await at(condition);
    expect(answer.ratings).toHaveLength(2);
    expect(answer).toEqual(await at(condition.toLowerCase().replace(" ", "-")));
  });

  test("is of the bridge as inspected, and never as repaired", async () => {
    const repair = { method: "hss", section: { depth: "12 in", area: "11.3 in^2" }, connections: 3 };
    const text = stringerText({ "girders.deterioration": "moderate", repair });
    const { values } = await rate(text);
    const answer = await ask(text, { vehicle: "hs20" });
    expect(answer.condition).toBe("as-inspected");
    expect(factors(answer)[0]).toBeCloseTo(values["as-inspected.inventory"].value, 12);
    expect(factors(answer)[0]).toBeLessThan(values["as-repaired.inventory"].value);
  });
});

describe("what is published of an inspected trestle", () => {
  const photo = png(40, 40, (x, y) => x * y);
  const files = { "post.png": photo, "prices.yaml": "{}" };
  const text = trestleText({
    vehicles: ["gp38", "wm82"],
    notes: ["A private remark."],
    inspection: [
      { bent: 2, member: "post 2", ...rot(11, 11, 24), photos: "post.png" },
      { span: 1, member: "stringer 1", ...rot(4, 4, 24) },
    ],
    repair: { target: "wm82", prices: "prices.yaml" },
  });

  test("has no photo, note or price", async () => {
    const inputs = await inputsOf(text, files);
    expect([...inputs.files.keys()]).toEqual(["post.png"]);
    expect(inputs.files.get("post.png").length).toBeLessThan(100);
    expect(inputsJson(inputs)).not.toMatch(/private|prices/);
  });

  test("still rates as inspected, though its repair names another vehicle", async () => {
    const { values } = await rate(text, { files });
    const answer = await ask(text, { vehicle: "gp38", speed: "10 mph" }, files);
    expect(values["as-repaired.cooper"].value).toBeGreaterThan(values["as-inspected.cooper"].value);
    expect(answer.condition).toBe("as-inspected");
    expect(factors(answer)[0]).toBeCloseTo(values["gp38.ratingFactor"].value, 12);
  });

  test("leaves out a table that is too large, and then gives no answer", async () => {
    const table = `${HEADER},Note\n,2,post 2,,,,rot,2 in,2 in,2 in,,${"x".repeat(2 ** 21)}`;
    const answer = await ask(trestleText({ inspection: "findings.csv" }), axle(10), { "findings.csv": table });
    expect(answer).toMatchObject({ verdict: "unscreened", reason: expect.stringContaining("too large") });
  });
});

describe("a bridge cannot be screened", () => {
  const given = (...rows) =>
    trestleText({
      vehicles: ["cooper-e80", "hopper-286k"],
      givenEffects: { source: "A model", rows: rows.map((row) => ({ member: "span 1 stringers", ...row })) },
    });

  test.each([
    ["for a truck on a railway", trestleText(), TRUCK, /not carry highway/],
    ["for a library truck on a railway", girderText(), { vehicle: "hs20" }, /not carry highway/],
    ["for a train on a highway", stringerText(), axle(10), /not carry railway/],
    ["for a library train on a highway", stringerText(), HOPPER, /not carry railway/],
    ["with no rating", BEAM, HOPPER, /no load rating/],
    ["beyond the speeds of its method", girderText(), { ...HOPPER, speed: "140 mph" }, /speed is 140\smph/],
    ["on another vehicle's given forces", given({ load: "cooper-e80", shear: "300 kip" }), HOPPER, /another program/],
    [
      "on given forces that the vehicle has only some of",
      given({ load: "cooper-e80", shear: "99 kip", moment: "900 kip-ft" }, { load: "hopper-286k", shear: "70 kip" }),
      HOPPER,
      /another program/,
    ],
  ])("%s", async (_, text, question, reason) => {
    expect(await ask(text, question)).toMatchObject({
      verdict: "unscreened",
      reason: expect.stringMatching(reason),
      ratings: [],
    });
  });

  test("unless all of its given forces are the vehicle's, or the dead load's", async () => {
    const rows = ["cooper-e80", "hopper-286k"].map((load) => ({ load, shear: "300 kip" }));
    expect((await ask(given(...rows), HOPPER)).verdict).toBe("fails");
    expect((await ask(given({ load: "dead", shear: "4 kip" }), axle(20))).verdict).toBe("passes");
  });

  test("with a check left out, though it can still fail", async () => {
    const text = trestleText({ "stringers.timber": { Fb: "3000 psi", Fv: "400 psi" } });
    // On the lowest tabulated Fcp, the stringers' ends bear 340 psi × 1.3 × 8 × 8 × 6 in = 170 kip at most.
    expect((await ask(text, axle(20))).verdict).toBe("passes");
    expect(await ask(text, axle(180))).toMatchObject({
      verdict: "unscreened",
      reason: expect.stringContaining("not rated in bearing"),
    });
    expect((await ask(text, axle(500))).verdict).toBe("fails");
  });

  test("for want of inputs, and then none of them is said to make no difference", async () => {
    const light = await ask(bridgeText(TRESTLE), axle(5));
    expect(light.verdict).toBe("passes");
    const held = await ask(bridgeText(TRESTLE, { "stringers.depth": "20 in" }), HOPPER);
    expect([held.verdict, held.warnings.length > 0]).toEqual(["unscreened", true]);
    expect(held.warnings.join(" ")).not.toMatch("is the same even with");
    expect(light.warnings.join(" ")).toMatch("is the same even with");
  });

  test("though deflection on a highway, which does not govern, may be left out", async () => {
    const answer = await ask(stringerText({ "girders.timber.E": undefined }), TRUCK);
    expect(answer).toMatchObject({
      verdict: "passes",
      warnings: expect.arrayContaining([expect.stringContaining("deflection")]),
    });
  });

  test("and then its route has no yes", async () => {
    const passing = await ask(trestleText(), axle(20));
    expect(overallText([passing])).toBe("Yes. Of 1 bridge, 1 passes.");
    expect(overallText([passing, unscreened("")])).toBe("Not known. Of 2 bridges, 1 cannot be screened and 1 passes.");
  });
});
