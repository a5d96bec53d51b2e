import { torsionConstant } from "../../../analysis/built-up.ts";
import { Frame } from "../../../analysis/frame/index.ts";
import type { FrameMember, FrameNode, FrameSection } from "../../../analysis/frame/model.ts";
import { adjacentPairs, itemAt, lastOf, required } from "../../../calc/lists.ts";
import { keeping } from "../../../calc/once.ts";
import { SAME_PLACE, stretchesOf } from "../../steel-beam/beam.ts";
import { sectionOf } from "../../steel-beam/section.ts";
import type { Shape } from "../../steel-beam/shape.ts";
import type { Floor, SteelBridge } from "../schema/index.ts";
import { metalOf } from "./metal.ts";
import { panelsBeside, type Piece } from "./piece.ts";
import { type Lines, stringerPlaces } from "./simple-spans.ts";

/** A change of section nearer than this to a joint, in inches, is made at the joint. */
const SHORTEST = 1;

/** A piece as frame members, each with its place along the piece. */
type Chain = readonly { readonly from: number; readonly to: number; readonly member: FrameMember }[];

function stiffnessOf(piece: Piece, shape: Shape, count: number): FrameSection {
  const [{ E, G }, { Ix, Aw }] = [metalOf(piece.keys.steel), sectionOf(shape)];
  const J = torsionConstant(shape.outline.metal);
  return { E: E.value, G: G.value, I: count * Ix.value, shearArea: count * Aw.value, J: count * J };
}

/** `count` like pieces side by side, divided at the joints and wherever the section changes. */
function chainOf(piece: Piece, joints: readonly number[], nodeAt: (at: number) => FrameNode, count = 1): Chain {
  const stretches = stretchesOf(piece, "as-built");
  const cuts = [...joints];
  for (const { to } of stretches) if (cuts.every((x) => Math.abs(x - to) >= SHORTEST)) cuts.push(to);
  cuts.sort((a, b) => a - b);
  return adjacentPairs(cuts).map(([from, to]) => {
    const stretch = stretches.find((it) => it.to >= (from + to) / 2);
    const section = stiffnessOf(piece, required(stretch, "the section between two joints").shape, count);
    return { from, to, member: { name: piece.name, start: nodeAt(from), end: nodeAt(to), section } };
  });
}

/**
 * One span's girders, floorbeams and stringers as a grid with rigid joints, on bearings that are free to turn and twist.
 * The stringers under a rail are one line. It replaces the moments and shears of a piece's simple-span lines.
 */
export function floorFrame(
  { pieces, file }: SteelBridge,
  floor: Floor,
  span: number,
): (piece: Piece, simple: Lines) => Lines {
  const [points, B, perRail] = [itemAt(floor.points, span), file.girders.spacing, floor.underDeck.count / 2];
  const rails = stringerPlaces(floor, B);
  const nodes = keeping<FrameNode>(Infinity);
  const node = (x: number, y: number): FrameNode => nodes(`${x.toFixed(4)},${y.toFixed(4)}`, () => ({ x, y }));

  const own = pieces.filter((piece) => piece.span === span);
  const chains = new Map<string, Chain>();
  const sideOf = ({ offset }: Piece): 0 | 1 => (offset > 0 ? 1 : 0);
  const keyOf = (piece: Piece): string => `${piece.element} ${piece.panel} ${sideOf(piece)}`;
  for (const piece of own) {
    if (chains.has(keyOf(piece))) continue;
    const [x, side] = [piece.station, sideOf(piece)];
    const build = {
      girder: () => chainOf(piece, points, (at) => node(at, side * B)),
      floorbeam: () => chainOf(piece, [0, ...rails, B], (at) => node(x, at)),
      stringer: () =>
        chainOf(
          piece,
          [0, piece.length],
          (at) => node(at === piece.length ? panelsBeside(piece).to : x + at, rails[side]),
          perRail,
        ),
    };
    chains.set(keyOf(piece), build[piece.element]());
  }

  const members = [...chains.values()].flat().map((it) => it.member);
  const bearingLines = [0, B, ...(chains.has("floorbeam 0 0") ? [] : rails)];
  const supports = [0, lastOf(points)].flatMap((x) =>
    bearingLines.map((y) => ({ node: node(x, y), fixed: ["z"] as const })),
  );
  const frame = new Frame({ type: "grillage", members, supports });
  const track = rails.map((y) => ({
    weight: 0.5,
    members: members.filter(({ start, end }) => start.y === y && end.y === y),
  }));

  return (piece, simple) => ({
    ...simple,
    peak: undefined,
    // The torsion of the member that meets a piece makes its moment jump there, so both sides of the joint are tried.
    corners: simple.corners.flatMap((x) => [x, x + SAME_PLACE]),
    force: (force, at) => {
      if (piece.element === "girder" && force === "shear" && (at === 0 || at === piece.length))
        return simple.force(force, at);
      const link = chains.get(keyOf(piece))?.find((it) => it.to >= at);
      const { from, member } = required(link, "the frame member at a section");
      const share = piece.element === "stringer" ? 1 / perRail : 1;
      return frame.influence({ sum: [[share, { member, at: at - from, force }]] }).line(track);
    },
  });
}
