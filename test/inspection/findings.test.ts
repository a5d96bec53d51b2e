import Papa from "papaparse";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { rate } from "../../src/engine.ts";
import { resultsOf } from "../../src/rating/results.ts";
import { csvOf, tableCsv } from "../../src/report/csv.ts";
import { assess, expectNear, refusal, trestleText } from "../support/bridges.ts";
import { startingFile } from "../support/docs.ts";
import { inspected, rot } from "../support/findings.ts";
import { allBlocks } from "../support/sheets.ts";
import { bridgeText, COMPLETE, TRESTLE } from "../support/trestle.ts";
import { workbook } from "../support/workbook.ts";

const blankOf = (bridge) => tableCsv(bridge.downloads.get("blank-inspection.csv")());

/** A blank table, with the cells that `fill` gives for each row. */
function filledIn(blank, fill) {
  const { data, meta } = Papa.parse(blank, { header: true, skipEmptyLines: true });
  const rows = data.map((row) => ({ ...row, ...fill(row) }));
  return csvOf([meta.fields, ...rows.map((row) => meta.fields.map((title) => row[title]))]);
}

const asInspected = ({ ratings }) =>
  ratings.filter((it) => it.condition === "as-inspected").map((it) => it.ratingFactor);
const ROTTEN = { Damage: "rot", "Damage width (in)": 6, "Damage height (in)": 8, "Damage length (ft)": 2 };

test("the blank table reads back whole, and a row left blank is not sound", async () => {
  const changes = { ...COMPLETE, vehicles: ["gp38"] };
  const blank = blankOf(await assess(trestleText(changes)));
  // Two spans of 8 stringers, and three bents of a cap and 4 posts.
  expect(blank.trim().split("\r\n")).toHaveLength(1 + 16 + 15);
  const read = (fill) => assess(trestleText({ ...changes, inspection: "a.csv" }), { "a.csv": filledIn(blank, fill) });

  const isPost = (row) => row.Bent === "2" && row.Member === "post 2";
  const whole = await read((row) => (isPost(row) ? ROTTEN : { Damage: "sound" }));
  const alone = await inspected([{ bent: 2, member: "post 2", ...rot(6, 8, 24) }], changes);
  expect(resultsOf(whole).decision).toEqual(alone.decision);
  expect(Math.min(...asInspected(resultsOf(whole)))).toBe(Math.min(...asInspected(alone)));
  expect(alone.decision.vehicles.gp38).toBe("passes");
  const table = allBlocks(whole).find(({ caption }) => caption === "Findings");
  expect([table.rows.length, table.note.endsWith("Inspected and found sound: 30 members.")]).toEqual([1, true]);

  const partial = await read((row) => (isPost(row) ? { Note: "Under water" } : { Damage: "sound" }));
  const { vehicles, gaps } = resultsOf(partial).decision;
  expect([vehicles.gp38, gaps.map(({ id }) => id)]).toEqual(["unscreened", ["not-inspected"]]);
  expect(gaps[0].text).toContain("1 member, rated here as built: bent 2 post 2.");
  expect(JSON.stringify(allBlocks(partial))).toContain("Under water");
});

test.each([
  ["timber-stringer", { Damage: "rot", Loss: "40%" }],
  ["timber-pile-bent", { Damage: "rot", Loss: "80%" }],
  ["steel-deck-girder", { Damage: "corrosion", Loss: "40%" }],
])("the blank table of a new %s bridge reads back, with damage to its first member", async (kind, damage) => {
  const file = parse(startingFile(kind), { schema: "failsafe" });
  const blank = blankOf(await assess(bridgeText(file)));
  const fills = [damage, {}];
  const table = filledIn(blank, () => fills.shift() ?? { Damage: "sound" });
  const bridge = await assess(bridgeText(file, { inspection: "a.csv" }), { "a.csv": table });
  const { decision, ratings } = resultsOf(bridge);
  expect(decision.gaps.find(({ id }) => id === "not-inspected").text).toContain("blank for 1 member,");
  const lowest = (condition) =>
    Math.min(...ratings.filter((it) => it.condition === condition).map((it) => it.ratingFactor));
  expect(lowest("as-inspected")).toBeLessThan(lowest("as-built"));
  expect(allBlocks(bridge).find(({ caption }) => caption === "Findings").rows).toHaveLength(1);
});

test("a loss is the same as a size, a percent, a thickness or a shell", async () => {
  const post = async (finding) =>
    asInspected(await inspected([{ bent: 2, member: "post 2", damageLength: "2 ft", damage: "rot", ...finding }]));
  // A quarter of a 12 in post is a 3 in layer, or a 6 in hollow within a 3 in shell.
  const [layer, hollow] = [await post(rot(12, 3, 24)), await post(rot(6, 6, 24, { place: "heart" }))];
  expect(await post({ loss: "25%" })).toEqual(layer);
  expect(await post({ thicknessLost: "3 in" })).toEqual(layer);
  expect(await post({ shell: "3 in" })).toEqual(hollow);
  expect(await post({ loss: "25%", place: "heart" })).toEqual(hollow);

  expect(await post({ damage: "sound", loss: "25%" })).toEqual(layer);
  expect(Math.min(...(await post({ damage: "severed", damageWidth: "1 in", damageHeight: "1 in" })))).toBe(0);

  // A spreadsheet holds 25% as 0.25, whatever its header says.
  const rows = [
    ["Bent", "Member", "Damage", "Damage length", "Loss (%)", "To", "Thickness lost", "Shell"],
    [2, "post 2", "rot", "2 ft", 0.25],
  ];
  const results = await rate(trestleText({ inspection: "a.xlsx" }), { files: { "a.xlsx": workbook({ Bents: rows }) } });
  expect(asInspected(results)).toEqual(layer);
  expect(results.warnings).toContainEqual(expect.stringContaining("0.3 as 30%, and 1 as 100%"));

  // The same quarter, from a spreadsheet with decimal commas, or typed as a fraction.
  for (const quarter of ["0,25", "1/4"]) {
    const csv = [rows[0], rows[1].with(4, quarter)].map((cells) => cells.join(";")).join("\n");
    expect(asInspected(await rate(trestleText({ inspection: "a.csv" }), { files: { "a.csv": csv } }))).toEqual(layer);
  }
});

test.each([0.1, 0.5])(
  "a stringer that has lost %d of its area rates no higher than with that layer gone",
  async (part) => {
    const strength = async (finding) =>
      (await inspected([{ span: 1, member: "stringer 1", damage: "rot", ...finding }])).ratings
        .filter((it) => it.condition === "as-inspected" && (it.check === "shear" || it.check === "bending"))
        .map((it) => it.ratingFactor);
    const layer = await strength({ damageHeight: `${16 * part} in`, place: "bottom" });
    (await strength({ loss: `${100 * part}%` })).forEach((factor, i) =>
      expect(factor).toBeLessThanOrEqual(layer[i] + 1e-9),
    );
  },
);

test("a trestle's table with columns of its own under the newer titles is still rated", async () => {
  const table = "Bent,Member,Damage,Part,Loss,Severity,Sell\n2,post 1,soft,top,a lot,3,x\n2,post 2,soft,foot,,,";
  const { warnings } = await rate(trestleText({ inspection: "a.csv" }), { files: { "a.csv": table } });
  for (const words of [`under "Loss" that cannot be read`, `column "Sell"`, "name several parts"])
    expect(warnings.join()).toContain(words);
});

const withColumn = (title, rows) =>
  rate(trestleText({ inspection: "a.csv" }), {
    files: { "a.csv": [`Span,Bent,Member,Damage,Damage width,Damage height,From,${title}`, ...rows].join("\n") },
  });

test.each([
  ["To", [",2,post 1,rot,4 in,4 in,0 in,90 ft", ",2,post 2,sound,,,,2 ft", "1,,stringer 1,rot,8 in,8 in,,6 in"]],
  ["Loss", [",2,post 1,rot,,,,10%", ",1,post 1,rot,4 in,,,5%", ",3,post 1,soft,,,,#DIV/0!"]],
  ["Shell", [",2,post 1,rot,,,,4 in", "1,,stringer 1,rot,6 in,8 in,,1 in"]],
  ["Thickness lost", ["1,,stringer 1,rot,,,,1 in"]],
  ["Action", [",2,post 1,soft,,,,#N/A"]],
])("a trestle's own %s column is never refused, and raises no rating", async (title, rows) => {
  const [own, without] = [await withColumn(title, rows), await withColumn("Other", rows)];
  expect(own.ratings).toEqual(without.ratings);
  expect(own.warnings.join()).toContain(`has cells under "${title}"`);
});

test("a trestle's own Loss column still adds damage, even to a member with no size", async () => {
  const own = await withColumn("Loss", [",2,post 2,sound,0 in,0 in,90 ft,25%", ",1,sway brace,soft,,,,60%"]);
  const layer = await inspected([{ bent: 2, member: "post 2", ...rot(12, 3, 60) }]);
  expect(asInspected(own)).toEqual(asInspected(layer));
  expect(own.warnings.join()).toContain("sway brace has a measured loss and no size");
});

const { format, id, vehicles, ...PART } = TRESTLE;
const combined = (inspection, north = {}) =>
  bridgeText({
    format,
    id,
    vehicles,
    kind: "combined",
    inspection,
    parts: [
      { name: "South", ...PART },
      { name: "North", ...PART, ...north },
    ],
  });

test("one table serves every part, and their repairs make one plan", async () => {
  const blank = blankOf(await assess(combined()));
  const fill = ({ Part, Bent, Member }) =>
    Bent === "2" && Member === (Part === "South" ? "post 2" : "post 3") ? ROTTEN : { Damage: "sound" };
  const bridge = await assess(combined("a.csv", { repair: { prices: { contingency: "50%" } } }), {
    "a.csv": filledIn(blank, fill),
  });
  const { rows } = bridge.downloads.get("repair-work.csv")();
  expect(rows.map((row) => row.slice(0, 3).join())).toEqual(["1,South,Bent 2 post 2", "2,North,Bent 2 post 3"]);
  // Each has 12 ft² of wrap at $3.38, and half an hour of a $92 crew.
  expectNear(bridge.values["repair.cost"].value, (1 + 1.5) * (12 * 3.38 + 46), 1e-9);
  expect(bridge.values["repair.wrapped"].value).toBe(2);
});

test.each([
  [",2,post 1,rot", {}, "In row 3, post 1 has no part."],
  ["Nort,2,post 1,rot", {}, `In row 3, the bridge has no part "Nort".\nDid you mean North?`],
  ["North,2,post 1,rot", { inspection: [] }, `In row 3, the part "North" does not read the bridge's inspection.`],
])("the row %s is refused, and never dropped", async (row, north, message) => {
  const files = { "a.csv": `Part,Bent,Member,Damage\nsouth,2,post 1,soft\n${row}` };
  expect(await refusal(combined("a.csv", north), { files })).toContain(message);
});
