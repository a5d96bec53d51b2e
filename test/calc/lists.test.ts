import { expect, test } from "vitest";
import * as lists from "../../src/calc/lists.ts";

test("of equal items, the first is the greatest and the least", () => {
  const posts = [
    { name: "post 1", load: 2 },
    { name: "post 2", load: 5 },
    { name: "post 3", load: 5 },
    { name: "post 4", load: 2 },
  ];
  expect(lists.greatestBy(posts, (it) => it.load).name).toBe("post 2");
  expect(lists.leastBy(posts, (it) => it.load).name).toBe("post 1");
  expect(lists.sum(posts, (it) => it.load)).toBe(14);
});

test("a missing item stops the work, and is never passed on as undefined", () => {
  expect(() => lists.itemAt([1, 2], 2)).toThrow("A list of 2 has no item 2.");
  expect(() => lists.itemAt([1, 2], -1)).toThrow("no item -1");
  expect(() => lists.zip([1, 2], ["a"])).toThrow("no item 1");
  expect(() => lists.greatestBy([], Number)).toThrow("no item 0");
  expect(() => lists.nonEmpty([])).toThrow("at least one item");
  expect(() => lists.required(undefined, "the cap")).toThrow("Spanbook expected to find the cap.");
  expect(lists.required(0, "a load")).toBe(0);
});

test("three supports have two spans between them, and one has none", () => {
  expect(lists.adjacentPairs([0, 12, 26]).map(([from, to]) => to - from)).toEqual([12, 14]);
  expect(lists.adjacentPairs([0])).toEqual([]);
});
