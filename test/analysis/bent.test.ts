import * as fc from "fast-check";
import { expect, test } from "vitest";
import { analyzeBent } from "../../src/analysis/bent.ts";
import { Frame } from "../../src/analysis/frame/index.ts";
import { sum } from "../../src/calc/lists.ts";

const postsAt = (positions, stiffness) => positions.map((at, i) => ({ at, stiffness: stiffness[i] ?? stiffness }));
const point = (at, force = 1) => ({ from: at, to: at, force });
const expectAll = (actual, expected) => expected.forEach((it, i) => expect(actual[i]).toBeCloseTo(it, 5));
const RIGID = { rigidity: 1e10 };

test("on rigid posts, a cap is a continuous beam: 3/16, 10/16 and 3/16, wL²/8 and 9wL²/128", () => {
  const loads = [{ from: -40, to: 40, force: 80 }];
  const bent = analyzeBent({ cap: { rigidity: 1 }, posts: postsAt([-40, 0, 40], 1e6), loads });
  expectAll(bent.reactions, [15, 50, 15]);
  expectAll([bent.hogging.value, bent.hogging.at, bent.sagging.value, bent.sagging.at], [-200, 0, 112.5, -25]);
});

test("a rigid cap shares a centered load by stiffness, and an eccentric one by P/n + Pex/Σx²", () => {
  const shares = (stiffness, at) =>
    analyzeBent({ cap: RIGID, posts: postsAt([-30, 0, 30], stiffness), loads: [point(at)] }).reactions;
  expectAll(shares([1, 0.5, 1], 0), [0.4, 0.2, 0.4]);
  expectAll(shares(1, 10), [1 / 6, 1 / 3, 1 / 2]);
});

test("a post that would pull is lifted off, and the lever rule holds on the rest", () => {
  const bent = analyzeBent({ cap: RIGID, posts: postsAt([-30, 0, 30], 1), loads: [point(27)] });
  expectAll(bent.reactions, [0, 0.1, 0.9]);
});

test("a lost post leaves the cap a longer span, or an overhang", () => {
  const cap = { rigidity: 5e9, shearRigidity: 1e7 };
  const middle = analyzeBent({ cap, posts: postsAt([-30, 0, 30], [4e6, 0, 4e6]), loads: [point(0)] });
  expectAll([...middle.reactions, middle.sagging.value], [0.5, 0, 0.5, 15]);
  const end = analyzeBent({ cap, posts: postsAt([-60, -20, 40], [0, 4e6, 4e6]), loads: [point(-30), point(30)] });
  expectAll([...end.reactions, end.hogging.value], [0, 4 / 3, 2 / 3, -10]);
});

test("a bent cannot stand on one post, or with its load outside its posts", () => {
  for (const stiffness of [
    [0, 1, 0],
    [1, 1, 0],
    [0, 0, 0],
  ]) {
    expect(analyzeBent({ cap: RIGID, posts: postsAt([-30, 0, 30], stiffness), loads: [point(5)] })).toBeUndefined();
  }
});

test("any bent that stands is in equilibrium, with no post in tension", async () => {
  const stiffness = fc.array(fc.constantFrom(0, 1e5, 1e6, 5e6), { minLength: 7, maxLength: 7 });
  await fc.assert(
    fc.asyncProperty(stiffness, fc.integer({ min: -30, max: 30 }), async (k, shift) => {
      const posts = postsAt([-60, -40, -20, 0, 20, 40, 60], k);
      const loads = [-30, 30].map((x) => ({ from: x + shift - 16, to: x + shift + 16, force: 1 }));
      const bent = analyzeBent({ cap: { rigidity: 4e9, shearRigidity: 1.4e7 }, posts, loads });
      const standing = posts.filter((it) => it.stiffness > 0);
      expect(bent !== undefined).toBe(standing.length > 1 && standing[0].at <= shift && standing.at(-1).at >= shift);
      if (!bent) return;
      expectAll([bent.shear(100), bent.moment(100)], [0, 0]);
      bent.reactions.forEach((it, i) => expect(k[i] === 0 ? it === 0 : it >= 0).toBe(true));
      for (let x = -80; x <= 80; x++) expect(bent.moment(x)).toBeLessThanOrEqual(bent.sagging.value + 1e-6);
    }),
  );
});

test("the reactions are those of the frame solver, with shear, overhangs and loads over part of a span", () => {
  const gaps = fc.array(fc.integer({ min: 14, max: 60 }), { minLength: 1, maxLength: 6 });
  const parts = fc.tuple(fc.integer({ min: 5, max: 45 }), fc.integer({ min: 55, max: 95 }));
  fc.assert(
    fc.property(gaps, parts, fc.constantFrom(undefined, 1.4e7), (spacings, [start, end], shearRigidity) => {
      const nodes = [-10, 0, ...spacings, 12].map((_, i, all) => ({ x: i < 2 ? all[i] : sum(all.slice(1, i + 1)) }));
      const posts = nodes.slice(1, -1).map(({ x }, i) => ({ at: x, stiffness: 1e5 * (1 + (i % 3)) }));
      const section = { E: 1, G: 1, I: 4e9, shearArea: shearRigidity };
      const members = nodes.slice(1).map((node, i) => ({ name: "the cap", start: nodes[i], end: node, section }));
      const supports = posts.map(({ stiffness }, i) => ({ node: nodes[i + 1], springs: { z: stiffness } }));
      const stretches = members.map((member) => {
        const length = member.end.x - member.start.x;
        return { member, from: (start * length) / 100, to: (end * length) / 100, uniform: 1 };
      });
      const frame = new Frame({ type: "grillage", members, supports }).solve(stretches);
      const expected = posts.map((it, i) => it.stiffness * frame.value({ node: nodes[i + 1], displacement: "z" }));
      fc.pre(expected.every((it) => it > 0));
      const loads = stretches.map(({ member, from, to }) => ({
        from: member.start.x + from,
        to: member.start.x + to,
        force: to - from,
      }));
      expectAll(analyzeBent({ cap: { rigidity: 4e9, shearRigidity }, posts, loads }).reactions, expected);
    }),
  );
});
