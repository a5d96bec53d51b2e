import { describe, expect, test } from "vitest";
import { parseQuantity } from "../../src/calc/quantity.ts";
import { rate } from "../../src/engine.ts";
import { resultsOf } from "../../src/rating/results.ts";
import { cellText } from "../../src/report/blocks.ts";
import { rateBridge, readBridge } from "../../src/structures/bridge.ts";
import { assess, expectNear, gapIds } from "../support/bridges.ts";
import { rivetedSpan, rolledSpan, throughGirder } from "../support/steel.ts";

const HOPPER = "hopper-286k";
const verdictOf = async (text, options) => (await rate(text, options)).decision.vehicles[HOPPER];
const factorOf = async (text) => (await rate(text)).values[`${HOPPER}.ratingFactor`].value;
const BALLAST = { depth: "15 in", width: "13 ft" };
const cutOff = (from, to) => [
  { width: "14 in", thickness: "0.625 in" },
  { width: "14 in", thickness: "0.625 in", from, to },
];

test("a complete file has no gap, and its ratings are not provisional", async () => {
  for (const text of [rolledSpan(), rivetedSpan()])
    expect((await rate(text)).decision).toMatchObject({ posting: "none", gaps: [], provisional: false });
});

test.each([
  [
    "stiffener-spacing",
    "girders.stiffenerSpacing",
    { spans: ["60 ft"], "girders.section.web": { depth: "84 in", thickness: "0.375 in" } },
  ],
  [
    "floor-weight",
    "deck.floorWeight",
    { deck: { ballast: BALLAST, otherLoads: [{ name: "Handrail", load: "20 plf" }] } },
  ],
  ["track-offset", "curve.offset", { spans: ["41 ft"], curve: { degree: "2 deg", superelevation: "0 in" } }],
  ["superelevation", "curve.superelevation", { curve: { degree: "2 deg", offset: "1 in" } }],
  [
    "plate-development",
    "girders.developmentLength",
    { spans: ["50 ft"], "girders.coverPlates": cutOff("13 ft", "37 ft") },
  ],
  ["detail-weight", "girders.weightAllowance", { spans: ["44.7 ft"] }],
])("the gap %s names the value that would do, and a worse one does not", async (id, key, changes) => {
  const { decision } = await rate(rivetedSpan({ ...changes, [key]: undefined }));
  expect(decision.posting).toBe("unknown");
  expect(decision.gaps.map((it) => it.id)).toEqual([id]);
  const [, value, unit] = /For 286.*, this check passes if the [\w' ]+ is no more than ([\d.]+)\s?([\w%]+)\.$/.exec(
    decision.gaps[0].text,
  );
  expect(await verdictOf(rivetedSpan({ ...changes, [key]: `${value} ${unit}` }))).toBe("passes");
  expect(await factorOf(rivetedSpan({ ...changes, [key]: `${1.02 * value} ${unit}` }))).toBeLessThan(1);
});

describe("rivet holes", () => {
  const long = { spans: ["47 ft"] };

  test("left out, they do not let the hopper car pass a girder that fails with them", async () => {
    expectNear(await factorOf(rivetedSpan(long)), 0.93, 0.005);
    const { decision, values } = await rate(rivetedSpan({ ...long, "girders.section.holes": undefined }));
    expectNear(values[`${HOPPER}.ratingFactor`].value, 1.09, 0.005);
    expect(decision).toMatchObject({
      vehicles: { [HOPPER]: "limited" },
      gaps: [{ id: "rivet-holes" }],
      provisional: true,
    });
  });

  test("a count that is left out is not taken as zero", async () => {
    const holes = (counts) =>
      rivetedSpan({ spans: ["45 ft"], "girders.section.holes": { diameter: "1 in", ...counts } });
    expect(await gapIds(holes({ web: 1 }))).toEqual(["rivet-holes"]);
    expect(await gapIds(holes({ web: 1, flange: 0 }))).toEqual([]);
  });

  test("are no gap in a girder that passes with 40% of its flanges gone", async () => {
    const { decision } = await rate(rivetedSpan({ spans: ["25 ft"], "girders.section.holes": undefined }));
    expect(decision).toMatchObject({ posting: "none", gaps: [], provisional: true });
  });
});

test("the weight of details is not blamed for what the stiffeners decide", async () => {
  const changes = { "girders.section.web.thickness": "0.375 in", "girders.weightAllowance": undefined };
  expect(await gapIds(rivetedSpan({ ...changes, "girders.stiffenerSpacing": undefined }))).toEqual([
    "stiffener-spacing",
  ]);
});

test("stiffeners that are too far apart stop the hopper car", async () => {
  // Their formula would allow 29,000 ksi × (1.95 × 0.5 / 54)² = 9.45 ksi, but the web is only 52.5 in deep.
  expect(await verdictOf(rivetedSpan({ "girders.stiffenerSpacing": "52.5 in" }))).toBe("passes");
  expect(await verdictOf(rivetedSpan({ "girders.stiffenerSpacing": "54 in" }))).toBe("limited");
});

test("each element of a floor has its own stiffener spacing", async () => {
  const thin = { "stringers.section.webThickness": "0.2 in", "girders.section.webThickness": "0.3 in" };
  const { decision } = await rate(throughGirder({ ...thin, vehicles: [{ id: "axle", axles: ["50 kip"] }] }));
  expect(decision.gaps[0].text).toMatch(
    /the stringers' stiffener spacing is no .* the girders' stiffener spacing is no/,
  );
});

test("deflection sets no rating, and is warned of", async () => {
  const section = { depth: "21.5 in", webThickness: "0.6 in", flangeWidth: "12.3 in", flangeThickness: "0.96 in" };
  const girders = { "girders.count": 6, "girders.steel": { Fy: "50 ksi" }, "girders.section": section };
  const { values, decision, warnings } = await rate(rolledSpan({ spans: ["30 ft"], speed: "40 mph", ...girders }));
  expectNear(values["governing.cooper"].value, 111.8, 0.001);
  expectNear(values["girder.deflection.cooper"].value, 54.3, 0.002);
  expect(decision.vehicles[HOPPER]).toBe("passes");
  expect(warnings).toEqual([expect.stringContaining("deflection exceeds its limit")]);
});

describe("fatigue", () => {
  const crossing = { member: "span 1 girder 1", at: "20 ft", vehicle: HOPPER, units: 100 };
  const evaluated = (perDay, detail = {}, more = {}) =>
    rivetedSpan({
      fatigueWaiver: undefined,
      fatigue: {
        traffic: perDay && { perDay, age: "100 yr" },
        details: [{ id: "d", category: "D", crossing, ...detail }],
      },
      ...more,
    });

  test("that is neither waived nor evaluated holds back regular service only, until the engineer accepts it", async () => {
    const { decision } = await rate(rivetedSpan({ fatigueWaiver: undefined }));
    expect(decision).toMatchObject({
      posting: "unknown",
      vehicles: { [HOPPER]: "limited" },
      gaps: [{ id: "fatigue" }],
    });
    const acceptedGaps = [{ id: "fatigue", reason: "See the fatigue report." }];
    expect(await verdictOf(rivetedSpan({ fatigueWaiver: undefined, acceptedGaps }))).toBe("passes");
  });

  test("with life left passes regular service, and with none bars it", async () => {
    expect((await rate(evaluated(0.5))).decision).toMatchObject({ posting: "none", gaps: [] });
    expect((await rate(evaluated(12))).decision).toMatchObject({
      posting: "restrict",
      vehicles: { [HOPPER]: "limited" },
    });
  });

  test.each([
    ["no traffic", evaluated(undefined), "Give fatigue.traffic"],
    ["one car for a train", evaluated(12, { crossing: { ...crossing, units: undefined } }), "does not represent"],
    ["a record of seconds", evaluated(12, { crossing: undefined, history: { file: "r.csv" } }), "does not represent"],
    [
      "no holes",
      evaluated(1, {}, { spans: ["36 ft"], "girders.section.holes": undefined }),
      "may be used up, if the inputs",
    ],
  ])("evaluated with %s is still a gap", async (_, text, said) => {
    const { decision } = await rate(text, { files: { "r.csv": "Time (s),G (ksi)\n0,0\n12,2\n24,0\n" } });
    expect(decision.gaps.find(({ id }) => id === "fatigue").text).toContain(said);
  });

  test.each([
    ["welded", undefined, "4 ft", ["fatigue"]],
    ["rolled", undefined, "4 ft", ["fatigue"]],
    ["rolled", { diameter: "1 in", flange: 2 }, "4 ft", []],
    ["welded", undefined, "0 ft", []],
  ])(
    "is not waived over the end of a welded cover plate: %s, holes %j, from %s",
    async (construction, holes, from, gaps) => {
      const plate = {
        "girders.coverPlates": [{ width: "10 in", thickness: "0.5 in", from }],
        "girders.developmentLength": "1 ft",
      };
      expect(
        await gapIds(rolledSpan({ ...plate, "girders.construction": construction, "girders.section.holes": holes })),
      ).toEqual(gaps);
    },
  );

  test("is worked at the speed that is asked about, unless the line's own is higher", async () => {
    const at = async (asked, speed) => {
      const read = await readBridge(evaluated(0.5, {}, { speed }), "bridge.yaml", () => undefined);
      const describe = (circumstances) => read.describe({ ...circumstances, speed: parseQuantity(asked).value });
      return resultsOf(rateBridge({ ...read, describe }));
    };
    const life = ({ values }) => values["fatigue.d.totalLife"].value;
    const fast = await at("50 mph", "50 mph");
    expect({ ...(await at("50 mph", "10 mph")), fingerprint: "" }).toEqual({ ...fast, fingerprint: "" });
    expect(life(await at("10 mph", "50 mph"))).toBe(life(fast));
    expect(life(await at("10 mph", "10 mph"))).toBeGreaterThan(life(fast));
  });
});

describe("on a curve", () => {
  const long = {
    ...{ spans: ["80 ft"], speed: "15 mph", "girders.section.web.depth": "96 in" },
    "girders.coverPlates": [{ width: "14 in", thickness: "1.25 in" }],
  };

  test("the track is off center by at least half the middle ordinate", async () => {
    // The radius of a 10° curve is 573.69 ft, so the middle ordinate of 80 ft is 80² / (8 × 573.69) ft, or 16.734 in.
    const on = (offset) => rate(rivetedSpan({ ...long, curve: { degree: "10 deg", offset } }));
    const [least, none, small] = [await on("8.367 in"), await on(undefined), await on("2 in")];
    for (const { values } of [least, none, small]) expectNear(values[`${HOPPER}.ratingFactor`].value, 0.9, 0.001);
    expect(small.warnings.join()).toMatch(/offset is less than the curve allows.*8.367/);
    expect(least.warnings.join()).not.toContain("less than the curve allows");
  });

  test("uplift of the inner rail limits the speed of a span that is strong enough", async () => {
    // Rocking takes 20% off the inner wheel, and a force of 25% at 8 ft the rest: 0.00117 × 46.2² × 10 = 25.
    const at = (speed, superelevation = "0 in") =>
      rolledSpan({ speed, curve: { degree: "10 deg", offset: "1 in", superelevation }, "girders.count": 4 });
    expect(await verdictOf(at("46 mph"))).toBe("passes");
    const fast = await assess(at("47 mph"));
    expect(resultsOf(fast).decision).toMatchObject({ posting: "restrict", vehicles: { [HOPPER]: "fails" } });
    const speeds = fast.summary().find((it) => it.caption?.startsWith("Highest speed"));
    expect(speeds.rows[1].slice(1).map(cellText)).toEqual(["46\u00a0mph", "46\u00a0mph"]);
    // 3 in in 60 adds 5%: 0.00117 × 50.6² × 10 = 30.
    expectNear((await rate(at("47 mph", "3 in"))).values[`${HOPPER}.highestSpeed`].value, 50, 1e-9);
  });

  test("the speed that is sure with the offset left out is the speed at its low value", async () => {
    const speedsAt = async (offset) => {
      const { run } = await assess(
        rivetedSpan({ spans: ["35 ft"], curve: { degree: "3 deg", superelevation: "0 in", offset } }),
      );
      return run.decision.vehicles[1].levels[0].speeds;
    };
    const [left, low] = [await speedsAt(undefined), await speedsAt("6 in")];
    expect(left.sure).toBe(low.asGiven);
    expect(left.sure).toBeGreaterThan(0);
    expect(left.asGiven).toBeGreaterThan(left.sure);
  });
});
