import { combined, inertiaAbout, type Part, partOf } from "../../analysis/built-up.ts";
import { BRIDGE_FILE, type Citation, GEOMETRY } from "../../calc/citation.ts";
import { itemAt, type NonEmpty, sum } from "../../calc/lists.ts";
import { once } from "../../calc/once.ts";
import { exceeds } from "../../calc/quantity.ts";
import { given, type Term } from "../../calc/term.ts";
import { capitalize } from "../../calc/words.ts";
import * as mechanics from "../../provisions/mechanics/girders.ts";
import { type CrossSection, eachSide, hasAngles, type Side, SIDES } from "./schema.ts";
import { type Loss, type Shape, SIGN } from "./shape.ts";
import { bandsOf } from "./thin-parts.ts";

/** The web, or a thinned band that the shear must also pass through. */
export interface WebPlate {
  readonly part: string;
  readonly depth: Term;
  readonly thickness: Term;
  /** What the shear is divided by. */
  readonly area: Term;
}

/** A cross section's properties, each with its working. */
export interface SteelSection {
  readonly shape: Shape;
  /** Of the neutral axis, above the middle of the depth. */
  readonly centroid: number;
  readonly d: Term;
  readonly A: Term;
  readonly Ix: Term;
  readonly Iy: Term;
  /** Ix itself, where there are no holes. */
  readonly netIx: Term;
  /** From the neutral axis to each extreme fiber. */
  readonly c: Readonly<Record<Side, Term>>;
  readonly grossModulus: Readonly<Record<Side, Term>>;
  readonly netModulus: Readonly<Record<Side, Term>>;
  /** With each flange in compression. */
  readonly ry: Readonly<Record<Side, Term>>;
  readonly Af: Term;
  readonly hw: Term;
  /** On average, where some is lost. */
  readonly tw: Term;
  readonly Aw: Term;
  /** The whole web is first. */
  readonly webPlates: NonEmpty<WebPlate>;
  /** The section that one extreme fiber is rated on. */
  forFiber(side: Side): SteelSection;
  /** Without its bolted plates. */
  oldSteel(): SteelSection;
}

export const PARTS: Citation = { basis: "Table of parts" };

/** The part of the web, as built, that lies on one side of a height. */
function webBeyond({ base: { web } }: Shape, side: Side, y: number): Part[] {
  const height = Math.min(web.depth / 2 - SIGN[side] * (y - web.y), web.depth);
  const rectangle = { width: web.thickness, height, x: 0, y: web.y + (SIGN[side] * (web.depth - height)) / 2 };
  return height > 0 ? [partOf("Web", [rectangle])] : [];
}

/**
 * The radius of gyration of a flange and the web on its side of the neutral axis, or of the whole section if that is less.
 * Metal lost near the web's center would raise the radius, so only losses across the flanges are deducted.
 */
function gyrationOf(shape: Shape, side: Side, actual: Term): Term {
  const built = shape.parts.slice(0, shape.parts.length - shape.lost.length);
  const lostFrom = (...sides: Side[]): Part[] =>
    shape.lost.filter(({ loss }) => sides.some((it) => loss.part === `${it} flange`)).map((it) => it.part);
  const termOf = (name: string, parts: readonly Part[]): Term => {
    const { area, Iy } = combined(name, parts);
    return mechanics.gyration({
      I_y: given("I_y_c", `Iy of the ${name}`, Iy, "inertia", PARTS),
      A: given("A_c", `Area of the ${name}`, area, "area", PARTS),
    });
  };
  const kept = [...built, ...lostFrom(...SIDES)];
  const whole = kept.length === shape.parts.length ? actual : termOf("section, less its flanges' losses", kept);
  const { y } = combined("Section", [...built, ...lostFrom(side)]);
  const compressed = [...shape.flanges[side], ...lostFrom(side), ...webBeyond(shape, side, y)];
  const own = sum(compressed, (it) => it.Iy) > 0 && termOf(`${side} flange and the web in compression`, compressed);
  return own && own.value < whole.value * (1 - 1e-9) ? own : whole;
}

/** The first moment of the section on the far side of a lone band of web loss, with the band, unless the band holds the neutral axis. */
function firstMomentAt(shape: Shape, centroid: number): number | undefined {
  const [only, ...others] = shape.lost;
  if (only?.loss.part !== "web" || only.loss.isAnywhere || others.length > 0) return undefined;
  const { y, height } = itemAt(only.rectangles, 0);
  if (Math.abs(y - centroid) <= height / 2) return undefined;
  const side = y > centroid ? "top" : "bottom";
  const beyond = [...shape.flanges[side], only.part, ...webBeyond(shape, side, y - (SIGN[side] * height) / 2)];
  return Math.abs(sum(beyond, (it) => it.area * (it.y - centroid)));
}

/**
 * The shear stress in a band is V·Q / (I·t). It is never more than if the whole web were as thin, since the allowable
 * stress is for a web's mean. That bound serves where the section has several losses.
 */
function bandPlates(shape: Shape, centroid: number, I: Term, h_w: Term): WebPlate[] {
  const bands = bandsOf(shape);
  if (shape.lost.length === 1 && bands.every(({ depth }) => !exceeds(h_w.value, depth))) return [];
  const moment = firstMomentAt(shape, centroid);
  return bands.map(({ part, depth, thickness }) => {
    const t = given("t_b", "Thickness left in the band", thickness, "size", GEOMETRY);
    const Q =
      moment && given("Q", "First moment of the area beyond the band's inner edge", moment, "sectionModulus", PARTS);
    const area =
      Q && I.value / Q.value > h_w.value
        ? mechanics.bandArea({ I, t, Q })
        : mechanics.webArea({ h_w, t_w: t }, { symbol: "A_v", title: "Area of a web as thin as the band" });
    return { part, depth: given("h_b", "Depth of the band", depth, "size", GEOMETRY), thickness: t, area };
  });
}

/** The losses that lower one fiber's modulus. Other losses can raise the modulus, by moving the neutral axis, and earn no credit. */
function lossesAgainst(shape: Shape, side: Side): Loss[] {
  const modulusWith = (...losses: Loss[]): number => {
    const { Ix, y } = combined("Section", shape.withLosses(losses).parts);
    return Ix / Math.abs(shape.fiber[side] - y);
  };
  // Whether a loss lowers the modulus depends on the others, so each is tried again beside those that are kept.
  return shape.losses.reduce(
    (kept, loss) => {
      const other = shape.losses.filter((it) => kept.includes(it) !== (it === loss));
      return modulusWith(...other) < modulusWith(...kept) ? other : kept;
    },
    shape.losses.filter((loss) => modulusWith(loss) < modulusWith()),
  );
}

/** Whether the section is no more than a shape whose properties the bridge file or the database gives. */
export const isGiven = ({ parts }: Shape): boolean => parts.length === 1;

function clearDepthTerm(base: CrossSection, source: Citation): Term {
  const [over, part] = hasAngles(base) ? ["Back to back of angles", "angle"] : ["Depth over the flanges", "flange"];
  const d = given("d_0", over, base.depth, "size", source);
  const thickness = (symbol: string, name: string, side: Side): Term =>
    given(symbol, capitalize(`${name} thickness`), base.flanges[side].thickness, "size", source);
  if (base.flanges.top.thickness === base.flanges.bottom.thickness)
    return mechanics.clearDepth({ d, t_f: thickness("t_f", part, "top") });
  const { top: t_t, bottom: t_b } = eachSide((side) => thickness(`t_f_${side[0]}`, `${side} ${part}`, side));
  return mechanics.unequalClearDepth({ d, t_t, t_b });
}

export function sectionOf(shape: Shape): SteelSection {
  const { base, parts, holes, fiber, flangeArea, webLoss } = shape;
  const whole = combined("Section", parts);
  const stated = base.named ? { basis: `Shapes database, ${base.named.name}` } : BRIDGE_FILE;
  const source = isGiven(shape) ? stated : PARTS;
  const d = given("d", "Overall depth", fiber.top - fiber.bottom, "size", source);
  const A = given("A", "Area", whole.area, "area", source);
  const Ix = given("I_x", "Gross moment of inertia", whole.Ix, "inertia", source);
  const Iy = given("I_y", "Moment of inertia about the web", whole.Iy, "inertia", source);
  const I_h = given("I_h", "Deducted for holes", -inertiaAbout(holes, whole.y), "inertia", PARTS);
  const netIx = holes.length > 0 ? mechanics.netInertia({ I: Ix, I_h }) : Ix;

  const c = eachSide((side) =>
    isGiven(shape)
      ? mechanics.halfDepth({ d }, { symbol: `c_${side[0]}`, title: `Neutral axis to the ${side}` })
      : given(`c_${side[0]}`, `Neutral axis to the ${side}`, Math.abs(fiber[side] - whole.y), "size", PARTS),
  );
  const modulus = (I: Term, kind: string, mark: string): Record<Side, Term> =>
    eachSide((side) =>
      mechanics.sectionModulus(
        { I, c: c[side] },
        { symbol: `S_${side[0]}${mark}`, title: `${kind} section modulus, ${side}` },
      ),
    );
  const grossModulus = modulus(Ix, "Gross", "");
  const ry = mechanics.gyration({ I_y: Iy, A });

  const hw = clearDepthTerm(base, stated);
  const t_w = given("t_w", "Web thickness", base.web.thickness, "size", stated);
  const A_loss = given("A_loss", "Area lost from the web", webLoss, "area");
  const tw = webLoss > 0 ? mechanics.thicknessLeft({ t_w, A_loss, h_w: hw }) : t_w;
  const Aw = mechanics.webArea({ h_w: hw, t_w: tw });
  const section: SteelSection = {
    ...{ shape, centroid: whole.y, d, A, Ix, Iy, netIx, c, grossModulus, hw, tw },
    netModulus: holes.length > 0 ? modulus(netIx, "Net", "_n") : grossModulus,
    ry: eachSide((side) => gyrationOf(shape, side, ry)),
    Af: given("A_f", "Area of the smaller flange", Math.min(flangeArea.top, flangeArea.bottom), "area", GEOMETRY),
    Aw,
    webPlates: [{ part: "web", depth: hw, thickness: tw, area: Aw }, ...bandPlates(shape, whole.y, Ix, hw)],
    forFiber: once((side: Side) => {
      const losses = lossesAgainst(shape, side);
      return losses.length === shape.losses.length ? section : sectionOf(shape.withLosses(losses));
    }),
    oldSteel: once(() => (shape.repair.acting.length > 0 ? sectionOf(shape.oldSteel()) : section)),
  };
  return section;
}
