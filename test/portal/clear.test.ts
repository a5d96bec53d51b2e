import { afterAll, expect, test } from "vitest";
import { spanbookIn } from "../support/command.ts";
import { Folder } from "../support/site.ts";
import { BEAM, trestleText } from "./bridges.ts";

const folder = new Folder({
  "line/a/bridge.yaml": trestleText({ id: "A", line: "North", milepost: 10 }),
  "line/b/bridge.yaml": trestleText({ id: "B", line: "north", milepost: 9 }),
  "line/c/bridge.yaml": trestleText({ id: "C" }),
  "line/_old/bridge.yaml": "not: a bridge",
  "beam.yaml": BEAM,
  "bad.yaml": trestleText({ spans: ["10"] }),
});
afterAll(() => folder.remove());

const GP38 = ["--vehicle", "gp38", "--speed", "25mph"];

test("a line is screened in the order of its mileposts, and what has no line is owned up to", async () => {
  const { status, stdout } = await spanbookIn(
    folder.root,
    "clear",
    "line",
    "line/a/bridge.yaml",
    "--line",
    "NORTH",
    ...GP38,
  );
  expect(status).toBe(0);
  expect(stdout.replace(/\s+/g, " ")).toMatch(
    /Yes\. Of 2 bridges.* B 9 Passes at the normal level .* A 10 .*not a sealed rating.*leaves out 1 bridge with no line/,
  );
});

test("the status is not 0 unless every bridge passes", async () => {
  const { status, stdout } = await folder.spanbook("clear", "line", "beam.yaml", ...GP38);
  expect([status, stdout]).toEqual([3, expect.stringContaining("Not known.")]);
});

test("a railway bridge's file is not checked for a truck, and is never a pass", async () => {
  const { status, stdout } = await spanbookIn(folder.root, "clear", "bad.yaml", "--vehicle", "type-3", "--json");
  expect(status).toBe(3);
  expect(JSON.parse(stdout).bridges).toMatchObject([
    { id: "T-1", verdict: "unscreened", reason: "This bridge does not carry highway traffic." },
  ]);
});

test("a large folder, which several threads share, has the answers that each bridge has alone", async () => {
  const texts = [2, 3, 4].map((perRail) => (id) => trestleText({ id, "stringers.perRail": perRail }));
  const ids = Array.from({ length: 60 }, (_, index) => `T-${index}`);
  using many = new Folder(Object.fromEntries(ids.map((id, i) => [`line/${id}/bridge.yaml`, texts[i % 3](id)])));
  const answers = ({ stdout }) => JSON.parse(stdout).bridges.map(({ id, verdict, ratings }) => [id, verdict, ratings]);
  const question = ["--vehicle", "hopper-286k", "--speed", "25mph", "--json"];
  const alone = answers(await spanbookIn(many.root, "clear", "line/T-0", "line/T-1", "line/T-2", ...question));
  expect(new Set(alone.map(([, verdict]) => verdict)).size).toBeGreaterThan(1);
  expect(answers(await many.spanbook("clear", "line", ...question))).toEqual(
    ids.map((id, i) => alone[i % 3].with(0, id)),
  );

  many.write({ "line/T-59/bridge.yaml": trestleText({ spans: ["10"] }) });
  expect(await many.spanbook("clear", "line", ...question)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("T-59/bridge.yaml"),
  });
});

test.each([
  [["line", "bad.yaml", ...GP38], /^bad.yaml:\d+:\d+ +spans\[1\] needs a length/],
  [["line", "--line", "Nroth", ...GP38], /No bridge is on the line "Nroth"/],
  [["missing", ...GP38], /no such file/],
  [GP38, /needs a bridge file/],
  [["line", "--speed", "10mph", ...GP38], /--speed is given twice/],
])("clear %j is refused, with no answer", async (args, message) => {
  expect(await spanbookIn(folder.root, "clear", ...args)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
