import { describe, expect, test } from "vitest";
import { stepsTo } from "../../src/calc/term.ts";
import { rate } from "../../src/engine.ts";
import { resultsOf } from "../../src/rating/results.ts";
import { cellText } from "../../src/report/blocks.ts";
import { calculation } from "../../src/report/calculation.ts";
import { bridgeJsonSchema } from "../../src/structures/json-schema.ts";
import { assess, bridgeText, expectNear, gapIds, lowestRow, refusal } from "../support/bridges.ts";
import { asPart, bentUnder, HIGHWAY, RAILWAY, ROAD_SPAN } from "../support/combined.ts";
import { SIMPLE_CAP, TIMBER } from "../support/pile-bent.ts";
import { allBlocks, recheck } from "../support/sheets.ts";
import { ROLLED_SPAN, THROUGH_GIRDER } from "../support/steel.ts";
import { COMPLETE, TRESTLE } from "../support/trestle.ts";

const railway = (changes) => bridgeText(RAILWAY, changes);
const highway = (changes) => bridgeText(HIGHWAY, changes);
const rowsOf = ({ ratings }, name) =>
  ratings.filter(({ part }) => part === name).map((it) => ({ ...it, part: undefined }));
const termIn = (rating, symbol) => stepsTo([rating.factor]).find((it) => it.symbol === symbol).value;
const TWO_AXLES = { id: "pair", axles: ["50 kip", "50 kip"], spacings: ["5 ft"] };

describe("a trestle and a steel span", () => {
  test("each part rates as it does alone, and the bridge as its weakest part", async () => {
    const bridge = await assess(railway({ "parts.0.carries": "none" }));
    const whole = resultsOf(bridge);
    const trestle = await rate(bridgeText(TRESTLE, { ...COMPLETE, vehicles: RAILWAY.vehicles }));
    const steel = await rate(bridgeText(ROLLED_SPAN));
    expect(rowsOf(whole, "Approach")).toEqual(trestle.ratings);
    expect(rowsOf(whole, "Main span")).toEqual(steel.ratings);
    const coopers = [trestle, steel].map(({ values }) => values["governing.cooper"].value);
    expect(whole.values["governing.cooper"].value).toBe(Math.min(...coopers));
    expect(["approach", "main-span"].map((it) => whole.values[`${it}.governing.cooper`].value)).toEqual(coopers);
    expect(whole.values.length).toEqual({ value: 41, unit: "ft" });
    expect(bridge.summary().at(-1).text).toContain("the support between Approach span 2 and Main span");
  });

  test("the shared bent carries half of each span, and one train on both", async () => {
    const bridge = await assess(railway({ vehicles: [TWO_AXLES] }));
    const onPost = (bent) => bridge.ratings.find((it) => it.member === `bent ${bent} post 2` && it.vehicle === "pair");
    // One axle over the bent and the other 5 ft out on the 20 ft span, whose bearings are 3 in from the bent's center.
    // The two are worst with the first axle at the center. On the first bent, the other is on a 10.5 ft span.
    expectNear(termIn(onPost(3), "R_L_s"), 50e3 * (1 + 15.25 / 20), 1e-9);
    expectNear(termIn(onPost(1), "R_L_s"), 50e3 * (1 + 5.5 / 10.5), 1e-9);
    // Two beams of 39.372 in² at 490 pcf, under the deck.
    const steel = bridge.values["main-span.deadLoad.deck"].value * 12 + (2 * 39.372 * 490) / 144;
    expectNear(termIn(onPost(3), "R_D_all"), (920 * 10.5) / 2 + (steel * 20) / 2, 1e-6);
    // Each girder bears on its 12 in flange, over half of the 12 in cap.
    const bearing = bridge.ratings.find(
      (it) => it.member === "bent 3 cap" && it.check === "bearing" && it.vehicle === "pair",
    );
    expect(bearing.location).toBe("under the girders");
    expectNear(bearing.live.value, 88.125e3 / 2 / (12 * 6), 1e-9);
    const onPlates = await rate(
      railway({ "parts.1.girders.bearingPlateWidth": "18 in", "parts.0.stringers.perRail": 6 }),
    );
    const where = { member: "bent 3 cap", check: "bearing" };
    expect(lowestRow(onPlates, where).ratingFactor).toBeGreaterThan(lowestRow(resultsOf(bridge), where).ratingFactor);
    recheck(bridge);
    expect(JSON.stringify(calculation(bridge, { part: "main span" }, bridge.display))).toContain(
      "Main span, span 1 girders",
    );
  });

  test("a file that does not say whether the bent carries the span gets no better answer than one that does", async () => {
    const weakCap = { "parts.0.bents.typical.cap.timber.Fcp": "500 psi", "parts.0.stringers.perRail": 5 };
    const decisionWith = async (carries, more) =>
      (await rate(railway({ ...weakCap, "parts.0.carries": carries, ...more }))).decision;
    const [apart, carried, unsaid] = [
      await decisionWith("none"),
      await decisionWith("Main span"),
      await decisionWith(undefined),
    ];
    expect([apart, carried, unsaid].map(({ posting }) => posting)).toEqual(["none", "restrict", "unknown"]);
    expect(unsaid.gaps.map(({ id }) => id)).toEqual(["approach.shared-bent"]);
    const accepting = (id) => decisionWith(undefined, { acceptedGaps: [{ id, reason: "On a pier." }] });
    expect((await accepting("approach.shared-bent")).posting).toBe("none");
    expect((await accepting("shared-bent")).posting).toBe("unknown");
  });

  test("girders that stand between the posts bend the cap more than the stringers do", async () => {
    const bending = async (spacing) => {
      const changes = {
        "parts.0.bents.typical.posts.spacing": "40 in",
        "parts.0.bents.typical.posts.shares": undefined,
      };
      const results = await rate(railway({ ...changes, "parts.1.girders.spacing": spacing }));
      return lowestRow(results, { member: "bent 3 cap", check: "bending" }).ratingFactor;
    };
    expect(await bending("80 in")).toBeLessThan(await bending("60 in"));
  });

  const ON_CAP = { member: "bent 3 cap", check: "bending" };

  test("the middle of three uneven girders bends the cap, although the lever rule gives it nothing", async () => {
    const bending = async (distribution) => {
      const posts = { ...TRESTLE.bents.typical.posts, count: 2, shares: undefined, spacing: "60 in" };
      const girders = {
        ...ROLLED_SPAN.girders,
        count: 3,
        spacing: undefined,
        spacings: ["30 in", "30 in"],
        distribution,
      };
      const changes = { "parts.0.bents.typical.posts": posts, "parts.1.girders": girders, vehicles: ["cooper-e80"] };
      return lowestRow(await rate(railway(changes)), ON_CAP).ratingFactor;
    };
    expect(await bending(undefined)).toBe(await bending("rigid"));
  });

  test("a girder that lifts off the cap leaves the train centered on the posts", async () => {
    const posts = { ...TRESTLE.bents.typical.posts, count: 2, shares: undefined, spacing: "12 in" };
    const spaced = { count: 3, spacing: undefined, spacings: ["54 in", "6 in"], trackCenter: "42 in" };
    const changes = { "parts.0.bents.typical.posts": posts, "parts.1.girders": { ...ROLLED_SPAN.girders, ...spaced } };
    const results = await rate(railway(changes));
    const [first, second] = [1, 2].map((post) => lowestRow(results, { member: `bent 3 post ${post}` }).ratingFactor);
    expectNear(first, second, 1e-6);
  });

  test("a plate that hangs over the cap's end bears only on the cap", async () => {
    const changes = {
      "parts.0.bents.typical.cap.length": "9 ft",
      "parts.0.stringers.perRail": 5,
      vehicles: [TWO_AXLES],
    };
    const girders = { "parts.1.girders.spacing": "106 in", "parts.1.girders.bearingPlateWidth": "20 in" };
    const { ratings } = await assess(railway({ ...changes, ...girders }));
    const bearing = ratings.find((it) => it.member === "bent 3 cap" && it.check === "bearing" && it.vehicle === "pair");
    // The girder's center is 1 in from the end, so 2 in of the plate bear.
    expectNear(bearing.live.value, 88.125e3 / 2 / (2 * 6), 1e-9);
  });

  test("forces that are given for the trestle alone do not take the span off its bent", async () => {
    const rows = [
      { member: "bent 3 post 2", load: "cooper-e80", axial: "10 kip" },
      { member: "bent 3 cap", load: "cooper-e80", moment: "1 kip-ft" },
    ];
    const plain = await rate(railway());
    const given = await rate(railway({ "parts.0.givenEffects": { source: "Trestle model", rows } }));
    for (const where of [ON_CAP, { member: "bent 3 post 2" }])
      expect(lowestRow(given, where).ratingFactor).toBe(lowestRow(plain, where).ratingFactor);
  });

  test("nothing passes over a bent that may have end stringers or a curve on it", async () => {
    const through = asPart("Main span", THROUGH_GIRDER, { endFloorbeams: "none" });
    const curve = { "parts.1.curve": { degree: "4 deg" } };
    for (const changes of [{ "parts.0.carries": undefined, "parts.1": through }, curve])
      expect(await gapIds(railway(changes))).toContain("approach.shared-bent-loads");
    expect(await gapIds(railway({ ...curve, "parts.0.carries": "none" }))).not.toContain("approach.shared-bent-loads");
  });

  test.each(["Main span", undefined])(
    "a cap comes out with the girders on jacks, when carries is %s",
    async (carries) => {
      const inspection = [{ bent: 3, member: "cap", damage: "split", damageWidth: "2 in", damageHeight: "4 in" }];
      const bridge = await assess(railway({ "parts.0.carries": carries, "parts.0.inspection": inspection }));
      const [at, load] = bridge.downloads.get("repair-work.csv")().rows[0].slice(4, 6).map(cellText);
      // One girder has half of 20 ft of a 600 plf deck, and its own 134 plf, over two ends: 4.34 kip.
      expect([at, load]).toEqual(["Under each chord and each steel girder, close to the bent", "4.4"]);
    },
  );

  test("one findings table serves every part, and a repair of one part does not open the bridge", async () => {
    const table = "Part,Span,Bent,Member,Damage\nApproach,,2,post 2,missing\nMain span,1,,girder 1,severed\n";
    const repair = { prices: { timber: "$10/fbm" } };
    const leaveGirder = { actions: [{ member: "span 1 girder 1", action: "none", reason: "Not funded." }] };
    const bridge = await assess(railway({ inspection: "found.csv", repair, "parts.1.repair": leaveGirder }), {
      "found.csv": table,
    });
    const { decision, decisionAsRepaired, values } = resultsOf(bridge);
    expect([decision.posting, decisionAsRepaired.posting]).toEqual(["close", "close"]);
    // A post of 12 × 12 in × 5 ft is 60 board feet.
    expect(values["repair.replaced"].value).toBe(1);
    expect(values["repair.cost"].value).toBeCloseTo(600);
    const drawn = JSON.stringify(bridge.drawingSet());
    expect(drawn).toContain("Close the bridge");
    const numbers = bridge.drawingSet().map(({ number }) => number);
    expect(new Set(numbers).size).toBe(numbers.length);
    const blank = bridge.downloads
      .get("blank-inspection.csv")()
      .rows.map((row) => cellText(row[0]));
    expect([...new Set(blank)]).toEqual(["Approach", "Main span"]);
  });

  test("a goal that another part keeps the bridge from is not shown as reached", async () => {
    const inspection = [{ bent: 2, member: "post 2", damage: "missing" }];
    const changes = { "parts.0.inspection": inspection, "parts.0.repair": { target: "hopper-286k" } };
    const bridge = await assess(railway({ ...changes, "parts.1.spans": ["30 ft"], "parts.0.carries": "none" }));
    const goals = allBlocks(bridge).find(({ caption }) => caption?.includes("cheapest repairs"));
    expect(cellText(goals.rows[0][1])).toContain("Main span");
    expect(Object.keys(bridge.values)).not.toContain("approach.repair.hopper-286k.cost");
    expect(bridge.summary()[0].items).toContain(
      "No inspection is recorded for Main span, so this part is rated as built.",
    );
  });
});

describe("highway spans on pile bents", () => {
  test("the piles carry the weight of the spans, and a bent rates as it does with the same figures typed", async () => {
    const bridge = await assess(highway({ "parts.1.deck.railing": "0 plf", "parts.3.deck.railing": "0 plf" }));
    // Ten 6 × 20 in girders and a 6 in deck at 50 pcf.
    const plf = 50 * ((10 * 6 * 20) / 144 + 22 / 2);
    const ofBents = 3 * 50 * (24 + 5 * (Math.PI / 4) * 13);
    const soil = bridge.ratings.filter(
      (it) => it.check === "geotechnical" && it.level === "inventory" && it.vehicle === "hs20",
    );
    expectNear(
      soil.reduce((sum, it) => sum + it.dead.value, 0),
      plf * 36 + ofBents,
      1e-9,
    );
    // HS20's middle axle over the bent, its rear axle 14 ft into the longer span, and its front axle in the shorter.
    const lines = bridge.sections
      .find(({ name }) => name === "bent-2")
      .blocks()
      .flatMap((it) => it.lines ?? []);
    expectNear(
      lines.find(({ defines }) => defines?.symbol === "R_L").defines.value,
      32e3 * (1 + 6 / 20) + (8e3 * 2) / 16,
      1e-9,
    );

    const deck = {
      width: "22 ft",
      roadway: "21 ft",
      weight: `${plf / 22} psf`,
      stringers: { count: 10, spacing: "28 in", width: "6 in" },
    };
    const typed = await rate(bridgeText(TIMBER, { spans: ["16 ft", "20 ft"], deck, vehicles: HIGHWAY.vehicles }));
    const piles = (rows) => rows.filter(({ element }) => element === "pile").map((it) => it.ratingFactor);
    const inside = piles(rowsOf(resultsOf(bridge), "Bent 2"));
    expect(inside.length).toBeGreaterThan(0);
    piles(typed.ratings).forEach((factor, i) => expectNear(inside[i], factor, 1e-9));
    recheck(bridge);
    expect(bridge.summary().findLast(({ type }) => type === "text").text).not.toMatch(/support|substructure|the spans/);
  });

  describe("under parapets of 500 plf", () => {
    // Ten stringers at 28 in, under a deck that overhangs 6 in. The bent takes 18 ft of the spans.
    const PARAPET = 500 * 18;
    const PER_INCH = (18 * 50 * ((10 * 6 * 20) / 144 + 22 / 2)) / 264;
    // By the lever rule, on the outer stringer and the next.
    const OUTER = PARAPET * (34 / 28) + (PER_INCH * 34 ** 2) / 56;
    const SECOND = -PARAPET * (6 / 28) + PER_INCH * (34 - 34 ** 2 / 56 + 14);
    const under = (changes) => {
      const span = (name, length) =>
        asPart(name, ROAD_SPAN, { spans: [length], "deck.railing": "500 plf", "girders.bearingLength": "5 in" });
      const parts = [span("East", "16 ft"), bentUnder("Pier", ["East", "West"], changes), span("West", "20 ft")];
      return assess(highway({ parts }));
    };
    const ratingOf = ({ ratings }, member, check) => ratings.find((it) => it.member === member && it.check === check);

    test("an outer pile carries its parapet, and an inner pile still takes an even share", async () => {
      // With a pile under each stringer and a cap too limp to share loads, each pile takes its own stringer's load.
      const cap = { ...TIMBER.cap, width: "6 in", depth: "6 in", E: "100 ksi", timber: SIMPLE_CAP.cap.timber };
      const bridge = await under({ cap, "piles.count": 10, "piles.spacing": "28 in" });
      const onHead = (pile) => ratingOf(bridge, `pile ${pile}`, "geotechnical").dead.value - 50 * (Math.PI / 4) * 13;
      // The cap weighs 12.5 plf, and runs 18 in past the outer pile.
      expectNear(onHead(1), OUTER + (12.5 * 46 ** 2) / 56 / 12, 0.01);
      expectNear(onHead(5), 28 * (PER_INCH + (2 * PARAPET) / 264 + 12.5 / 12), 0.01);
      expect(bridge.assumptions.map(({ text }) => text).join()).toContain(
        "railings are also tried at the deck's edges",
      );
      recheck(bridge);
    });

    test("the parapet bends the cap's overhang", async () => {
      // Piles at 56 in from the middle, so that the three outer stringers stand 14, 42 and 70 in beyond them.
      const bridge = await under({ "cap.timber": SIMPLE_CAP.cap.timber, "piles.count": 2, "piles.spacing": "112 in" });
      const bending = ratingOf(bridge, "cap", "bending");
      expect(bending.location).toMatch(/^over pile/);
      expectNear(termIn(bending, "M_S"), 70 * OUTER + 42 * SECOND + 14 * 28 * PER_INCH, 1e-9);
    });

    test("the outer stringer presses on the cap with its parapet", async () => {
      // The cap is so soft that the parapet alone crushes it, under either span.
      const cap = { ...TIMBER.cap, timber: { ...SIMPLE_CAP.cap.timber, Fcp: "200 psi" } };
      const bridge = await under({ cap, "piles.count": 10, "piles.spacing": "28 in" });
      const bearing = ratingOf(bridge, "cap", "bearing");
      expect(bearing.location).toMatch(/^under stringer (1|10) of the first span/);
      expectNear(termIn(bearing, "P_D"), (OUTER * 8) / 18, 1e-9);
    });
  });

  test("a bent that names one span where two meet lets nothing pass", async () => {
    expect(await gapIds(highway({ "parts.2.carries": "Span 1" }))).toContain("bent-2.carried-span");
    const twins = HIGHWAY.parts.toSpliced(2, 1, bentUnder("Bent 2A", "Span 1"), bentUnder("Bent 2B", "Span 2"));
    expect((await gapIds(highway({ parts: twins }))).join()).not.toContain("carried-span");
  });

  test("a span of a part is named by its number, and shared keys are written once", async () => {
    const spans = asPart("Deck", ROAD_SPAN, { spans: ["16 ft", "20 ft"], lanes: undefined, code: undefined });
    const parts = [spans, bentUnder("Bent 2", ["Deck span 2", "deck span 1"])];
    const [whole, shared] = [await rate(highway()), await rate(highway({ parts, lanes: 2, code: "aashto-asr" }))];
    expect(rowsOf(shared, "Bent 2")).toEqual(rowsOf(whole, "Bent 2"));
  });
});

test.each([
  [highway({ "parts.2.carries": ["Span 1", "Span 3"] }), /parts\[3\].carries names "Span 3".*\nDid you mean/],
  [highway({ "parts.2.carries": ["Span 1", "Span 1"] }), /names two spans that do not meet/],
  [highway({ "parts.0.carries": ["Span 1", "Span 2"] }), /already on another bent/],
  [highway({ "parts.2.spans": ["20 ft"] }), /parts\[3\].spans comes from the spans that the bent carries/],
  [highway({ "parts.1.skew": "20 deg" }), /whose skews differ/],
  [highway({ "parts.1.name": "span  2" }), /parts\[4\].name is the name of an earlier part/],
  [highway({ "parts.1.vehicles": ["hs20"] }), /parts\[2\].vehicles is for the whole bridge/],
  [highway({ "parts.1.carries": "Span 2" }), /is for a bent or a trestle/],
  [highway({ "parts.1.kind": "beam" }), /parts\[2\].kind cannot be "beam"/],
  [highway({ speed: "10 mph" }), /speed is not used by any part/],
  [highway({ parts: [HIGHWAY.parts[0]] }), /has only bents/],
  [
    highway({ parts: [HIGHWAY.parts[1], RAILWAY.parts[1]], vehicles: [TWO_AXLES] }),
    /Main span carries railway traffic, and Span 1 does not/,
  ],
  [railway({ "parts.0.carries": "Main" }), /is not beside an end of this trestle/],
  [
    railway({ "parts.1.girders.spacing": "13 ft", "parts.1.deck.ties.length": "16 ft" }),
    /does not reach the girders of Main span/,
  ],
])("a wrong layout is refused: %#", async (text, message) => expect(await refusal(text)).toMatch(message));

test("a fault in a part has its line in the whole file, and one in a shared key is told once", async () => {
  const text = highway({ "parts.3.girders.depth": "21", vehicles: ["type-33"] });
  const lineOf = (part) => text.split("\n").findIndex((line) => line.includes(part)) + 1;
  const lines = [...(await refusal(text)).matchAll(/^bridge.yaml:(\d+)/gm)].map(([, line]) => Number(line));
  expect(lines).toEqual([lineOf("type-33"), lineOf('"21"')]);
});

test("an editor is told the keys of each kind of part", () => {
  const { items } = bridgeJsonSchema().anyOf.find((it) => it.properties?.parts).properties.parts;
  const bent = items.anyOf.find((it) => it.properties.kind.enum[0] === "timber-pile-bent");
  expect(bent.required).toEqual(["name", "kind", "piles"]);
  expect(Object.keys(bent.properties)).toContain("carries");
  expect(Object.keys(bent.properties)).not.toContain("id");
});
