import type { CapLoad } from "../../../analysis/bent.ts";
import { Frame } from "../../../analysis/frame/index.ts";
import type { FrameLoad, FrameMember } from "../../../analysis/frame/model.ts";
import { area, type InfluenceLine, ordinate } from "../../../analysis/influence-line.ts";
import { adjacentPairs, lastOf, sum, zip } from "../../../calc/lists.ts";
import type { Bent, Framing } from "../schema/index.ts";
import { lifting, type Row, type WorstDecay, worstDecay } from "./shedding.ts";

export interface SoundFrame {
  /** From the center of the cap to its end. */
  readonly end: number;
  /** The loads on the sound piles, if all of them hold the cap down. */
  reactions(loads: readonly CapLoad[]): number[];
  /** From the `sound` reactions, the loads on piles that have lost area and cannot hold the cap down. */
  whenLifted(sound: Row, losses: Row): Row;
  readonly worstDecay: WorstDecay;
}

/** The cap as a beam on the piles, which are pinned to it and fixed below the ground. */
export function soundFrame(bent: Bent, { cap, positions, pileModulus }: Framing): SoundFrame {
  const heads = positions.map((x) => ({ x, z: 0 }));
  const hasOverhang = cap.length / 2 - lastOf(positions) > 0.01;
  const end = hasOverhang ? cap.length / 2 : lastOf(positions);
  const nodes = hasOverhang ? [{ x: -end, z: 0 }, ...heads, { x: end, z: 0 }] : heads;
  const section = { E: cap.E, A: cap.width * cap.depth, I: (cap.width * cap.depth ** 3) / 12 };
  const beam = adjacentPairs(nodes).map(([start, to]): FrameMember => ({ name: "the cap", start, end: to, section }));
  const piles = zip(bent.piles, heads).map(([{ name, diameter, exposedLength }, head]) => ({
    name,
    start: head,
    end: { x: head.x, z: exposedLength + bent.depthToFixity },
    section: { E: pileModulus, A: (Math.PI * diameter ** 2) / 4, I: (Math.PI * diameter ** 4) / 64 },
    releases: { start: ["moment"] as const },
  }));
  const supports = piles.map((pile) => ({ node: pile.end, fixed: ["x", "z", "ry"] as const }));
  const frame = new Frame({ type: "plane", members: [...beam, ...piles], supports });
  const reactions = piles.map((pile) => ({ node: pile.end, reaction: "z" }) as const);
  const lines = reactions.map((reaction) => frame.influence(reaction).line([{ members: beam }]));
  const loadsFrom = (load: FrameLoad): number[] => {
    const solution = frame.solve([load]);
    return reactions.map((reaction) => solution.value(reaction));
  };
  const atHeads = heads.map((node) => loadsFrom({ node, force: 1 }));

  const onCap = (at: number): number => Math.min(Math.max(at, -end), end - 1e-9);
  const meanOrdinate = (line: InfluenceLine, from: number, to: number): number =>
    to - from > 1e-6 ? area(line, from, to) / (to - from) : ordinate(line, from);
  return {
    end,
    reactions: (loads) =>
      lines.map((line) => sum(loads, ({ from, to, force }) => force * meanOrdinate(line, onCap(from), onCap(to)))),
    whenLifted: lifting(atHeads),
    worstDecay: worstDecay(atHeads),
  };
}
