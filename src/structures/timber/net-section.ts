import { type Formula, total } from "../../calc/formula.ts";
import { leastBy, zip } from "../../calc/lists.ts";
import { once } from "../../calc/once.ts";
import { ROUNDOFF } from "../../calc/quantity.ts";
import { given, type Term } from "../../calc/term.ts";
import { capitalize } from "../../calc/words.ts";
import * as decay from "../../provisions/mechanics/net-section.ts";
import { coinciding, type InspectedMember, type Loss, type Size } from "../../repair/member.ts";

/* What is left of a damaged timber, for any kind of bridge. */

export interface Timber extends InspectedMember {
  /** "post 4" */
  readonly label: string;
  readonly number: number | undefined;
}

/** `axial` is the net area alone, and `column` also has the eccentricity of a loss at a face. */
export type Mode = "axial" | "column" | "bending" | "shear" | "bearing";

/** A member in one condition. A member that has been replaced has no findings. */
export interface DamagedTimber<Member extends Timber = Timber> {
  readonly member: Member;
  readonly size: Size;
  /** The part of its loss that a wrap gives back, if it has been wrapped. */
  readonly regained?: Term | undefined;
  /** The design stress of its filler, where that sets what it regains. */
  readonly filler?: Term | undefined;
  /** A post's design values, for a load that is off center. */
  readonly stresses?: Readonly<Record<"F_c" | "F_b", Term>>;
}

export const inches = (symbol: string, title: string, value: number): Term =>
  given(symbol, title, value, "size", decay.INSPECTION);

export const sidesOfLoss = ({ label }: Timber, { width, height }: Loss): Record<"b_x" | "d_x", Term> => ({
  b_x: inches("b_x", `${capitalize(label)}, damage width`, width),
  d_x: inches("d_x", `${capitalize(label)}, damage height`, height),
});

/** Whether one side of some damage runs across the whole of the member's. */
export const crosses = (damage: number, side: number): boolean => damage > side - ROUNDOFF;

/** With no place given, damage that crosses a whole side of a post is at a face, and smaller damage is in its heart. */
function isAtFace({ place, width, height }: Loss, size: Size): boolean {
  return place ? place !== "heart" : crosses(width, size.width) || crosses(height, size.depth);
}

/** With its place unknown, damage is taken where it costs most: at mid-depth, or for bending at a face if it leaves some width. */
function lossFormula(mode: Mode, { place, width }: Loss, { member, size }: DamagedTimber): Formula {
  if (mode === "axial" || mode === "column") return size.isRound ? decay.roundAreaLost : decay.areaLost;
  if (mode === "bending") {
    if (place === "top" || place === "bottom") return decay.stiffnessLostAtFace;
    if (crosses(width, size.width)) return decay.stiffnessLostAcross;
    return place === "heart" ? decay.stiffnessLostAtHeart : decay.stiffnessLostAtFace;
  }
  // A stringer bears on its bottom face alone. A corbel or a block is pressed through its whole depth.
  if (mode === "bearing") return place === "top" && member.type === "stringer" ? decay.areaLost : decay.widthLost;
  return place === "top" ? decay.shearLostAtTop : place === "bottom" ? decay.shearLostAtBottom : decay.widthLost;
}

const MEASURED: Readonly<Record<Mode, Formula>> = {
  axial: decay.measuredArea,
  column: decay.measuredArea,
  shear: decay.measuredArea,
  bending: decay.measuredStiffness,
  bearing: decay.measuredWidth,
};

/** A single part is its own sum, and prints no line. */
export function sumOfParts(terms: readonly Term[], symbol: string, title: string): Term {
  const [first, second] = terms;
  return first && !second ? first : total(terms, { symbol, title, measure: "number", clause: decay.NET_SECTION });
}

export const least = (terms: readonly Term[]): Term => leastBy(terms, ({ value }) => value);

/** What is left after the lost `parts`, and after any wrap. `atFace` are the parts that put a post's load off center. */
export function leftAfter(
  { member, size, regained, stresses }: DamagedTimber,
  parts: readonly Term[],
  atFace: readonly Term[] = [],
): Term {
  const [tag, name] = [member.number ?? member.type, capitalize(member.label)];
  const r = sumOfParts(parts, "r", "Parts lost, together");
  const left = (r.value < 1 - ROUNDOFF ? decay.partLeft : decay.nothingLeft)(
    { r },
    { symbol: `kappa_${tag}`, title: `${name}, fraction remaining` },
  );
  const net = left.value < ROUNDOFF ? { ...left, value: 0 } : left;
  const kappa =
    atFace.length > 0 && net.value > 0
      ? (size.isRound ? decay.roundPartOffCenter : decay.partOffCenter)(
          {
            ...stresses,
            kappa: net,
            r: atFace.length === parts.length ? r : sumOfParts(atFace, "r_f", "Parts lost at a face"),
          },
          { symbol: `kappa_e${tag}`, title: `${name}, with its load off center` },
        )
      : net;
  if (!regained) return kappa;
  return decay.partRegained(
    { kappa, eta: regained },
    { symbol: `kappa'_${tag}`, title: `${name}, wrapped and filled` },
  );
}

/**
 * The part of its built capacity that a member has at its worst section, where `losses` are those that bear on the
 * check. It is never more than 1, and is undefined if the member is whole.
 */
export function remaining(
  damaged: DamagedTimber,
  mode: Mode,
  losses: readonly Loss[],
  built: Omit<Size, "length">,
): Term | undefined {
  const { member, size } = damaged;
  const name = capitalize(member.label);
  const [b, d] = [inches("b_m", `${name}, width`, size.width), inches("d_m", `${name}, depth`, size.depth)];
  const partOf = (loss: Loss, index: number, { length }: readonly Loss[]): Term => {
    const { b_x, d_x } = sidesOfLoss(member, loss);
    const [sides, label] = [{ b, d, b_x, d_x }, length > 1 ? { symbol: `r_${index + 1}` } : {}];
    const lost = lossFormula(mode, loss, damaged);
    const part = lost(sides, label);
    if (lost !== decay.stiffnessLostAtFace || crosses(loss.width, size.width)) return part;
    const y = decay.netCentroid(sides);
    const ofModulus = decay.modulusLostAtFace({ b, d, d_x, y, I: decay.netInertia({ ...sides, y }) }, label);
    return ofModulus.value > part.value + ROUNDOFF ? ofModulus : part;
  };
  const sectionLeft = (some: readonly Loss[]): Term => {
    const parts = some.map(partOf);
    return leftAfter(
      damaged,
      parts,
      zip(some, parts).flatMap(([loss, part]) => (mode === "column" && isAtFace(loss, size) ? part : [])),
    );
  };
  const net = losses.length > 0 ? least(coinciding(losses).map(sectionLeft)) : undefined;

  const mu = MEASURED[mode]({
    b,
    d,
    b_0: given("b_0", "Width as built", built.width, "size"),
    d_0: given("d_0", "Depth as built", built.depth, "size"),
  });
  if (Math.abs(mu.value - 1) < ROUNDOFF || (!net && mu.value > 1)) return net;
  const label = { symbol: `kappa''_${member.number ?? member.type}`, title: `${name}, part of its built capacity` };
  return net ? decay.partOfBuilt({ mu, kappa: net }, label) : { ...mu, ...label };
}

/** What two losses leave together, where either may be absent. */
export function bothLeft(kappa_1: Term | undefined, kappa_2: Term | undefined): Term | undefined {
  if (!kappa_1 || !kappa_2) return kappa_1 ?? kappa_2;
  return decay.partOfBoth({ kappa_1, kappa_2 }, { symbol: "kappa_b", title: "Part left, of both together" });
}

/** A location whose capacity is cut to what is left. Its stresses are still on the full section. */
export function reduced<Place extends { readonly capacity: Readonly<Record<string, Term>> }>(
  place: Place,
  kappa: Term | undefined,
): Place {
  if (!kappa) return place;
  const cut = once((F: Term) => decay.reducedCapacity(F.measure)({ kappa, F }, { symbol: `${F.symbol}_x` }));
  return {
    ...place,
    capacity: Object.fromEntries(Object.entries(place.capacity).map(([level, F]) => [level, cut(F)])),
  };
}
