import { expect, test } from "vitest";
import { cellText } from "../../src/report/blocks.ts";
import { ratingTables } from "../../src/report/rating-table.ts";
import { exampleBridge } from "../support/examples.ts";

test("by LRFR, a table has the design load at its two levels, and each legal truck at the legal level", async () => {
  const bridge = await exampleBridge("content/colorado/f-22-v-lrfr/bridge.yaml");
  const [{ columns, rows }] = ratingTables(bridge, { element: "girder", check: "bending" }, bridge.display);
  const titlesUnder = (group) => columns.filter((it) => it.group === group).map((it) => it.title);
  expect(titlesUnder("Rating factor")).toEqual(["Inventory", "Operating"]);
  expect(titlesUnder("Rating factor, legal")).toContain("Type 3");

  // The two design levels differ only in their live load factors, 1.75 and 1.35.
  const factor = (title) => Number(cellText(rows[0][columns.findIndex((it) => it.title === title)]));
  expect(factor("Operating") / factor("Inventory")).toBeCloseTo(1.75 / 1.35, 2);
});
