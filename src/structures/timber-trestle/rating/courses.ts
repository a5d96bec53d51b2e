import { STATICS } from "../../../calc/citation.ts";
import { total } from "../../../calc/formula.ts";
import { itemAt, leastBy } from "../../../calc/lists.ts";
import { given } from "../../../calc/term.ts";
import { capitalize } from "../../../calc/words.ts";
import { timbersContact } from "../../../provisions/arema/timber-refined.ts";
import { hasLosses, lossesOf, type Size } from "../../../repair/member.ts";
import { least, reduced, remaining } from "../../timber/net-section.ts";
import { sizeOf } from "../model/post.ts";
import { type Effects, reactionsOn } from "../model/reactions.ts";
import type { Bent, Course } from "../schema/bent-members.ts";
import { numberOf } from "../schema/findings/locate.ts";
import type { Member } from "../schema/findings/members.ts";
import type { Trestle } from "../schema/index.ts";
import { bearingLocation, crossTimberOf, hasSill } from "./bearings.ts";
import type { Analysis, TrestleCheck } from "./checks.ts";
import { type Damaged, partOfSide, weakerSide } from "./damage/remaining.ts";
import { BLOCK_COUNT, FCP, lowestOf, ownOrTried } from "./missing-inputs.ts";
import { bentLoad, weightsUnderCap } from "./posts.ts";

/* Corbels and blocks lie side by side in courses, and are crushed across the grain through their whole depth. */

/** "corbel", "block" or "mud block" */
export const courseName = ({ label }: Member): string => label.replace(/ \d+$/, "");

const narrowestOf = (sizes: readonly Size[]): Size => leastBy(sizes, ({ width }) => width);

/** A bent's corbels. Where only the findings list corbels, one is assumed under each stringer. */
export function corbelsOf({ stringers }: Trestle, bent: Bent, damaged: readonly Damaged[]): Course | undefined {
  if (bent.corbels || damaged.length === 0) return bent.corbels;
  const count = Math.max(2 * stringers.perRail, ...damaged.map(({ member }) => numberOf(member)));
  return { ...narrowestOf(damaged.map(({ size }) => size)), count };
}

/** The course that the bridge file describes for a damaged block, if it does. */
export const blocksOf = (bent: Bent, name: string): Course | undefined => (name === "block" ? bent.blocks : undefined);

/** Blocks that the file does not count are tried at a count, with all of the damage on one side. */
function triedBlocks({ assumed }: Analysis, damaged: readonly Damaged[]): Course | undefined {
  const count = assumed.get(BLOCK_COUNT);
  if (count === undefined || !damaged.some(({ member }) => hasLosses(member))) return undefined;
  return { ...narrowestOf(damaged.map(({ size }) => size)), count };
}

function loadOnBlocks(analysis: Analysis, bent: Bent): Effects {
  const load = bentLoad(analysis, bent);
  const weights = weightsUnderCap(bent, analysis.chord.timberWeight);
  if (weights.length === 0) return load;
  const label = { symbol: "P_D", title: "Dead load on the blocks", measure: "force", clause: STATICS } as const;
  return { ...load, dead: total([load.dead, ...weights], label) };
}

/** A course in bearing on the cap or sill, at the stress of the softer timber. `name` is as `courseName` gives it. */
export function courseChecks(
  analysis: Analysis,
  bent: Bent,
  name: string,
  damaged: readonly Damaged[],
): TrestleCheck[] {
  const { trestle, chord, assumed } = analysis;
  const type = name === "corbel" ? name : "block";
  const described = type === "corbel" ? corbelsOf(trestle, bent, damaged) : blocksOf(bent, name);
  const course = described ?? triedBlocks(analysis, damaged);
  if (!course) return [];

  const own = described ? ownOrTried(course.timber?.Fcp, FCP[type], assumed) : lowestOf(FCP.block);
  if (!own && !damaged.some(({ member }) => hasLosses(member))) return [];
  const across = crossTimberOf(analysis, bent, type === "block" && hasSill(bent) ? "sill" : "cap", []);
  // A sill that the file does not describe is as wide as the posts on it.
  const width = Number.isFinite(across.width) ? across.width : sizeOf(itemAt(bent.posts, 0)).depth;
  const Fcp = least([own ?? lowestOf(FCP[type]), ...(across.Fcp ? [across.Fcp] : [])]);
  // Corbels carry live load only as far out as the stringers do.
  const loaded = type === "corbel" ? chord.nLive.value / chord.n.value : 1;
  const A = timbersContact({
    n: given("n_c", `${capitalize(name)}s that bear`, loaded * course.count, "number"),
    b: given("b_c", "Width of each", course.width, "size"),
    c: given("c", "Bearing length", Math.min(width, course.length), "size"),
  });
  const parts = damaged.flatMap((it) => {
    const left = remaining(it, "bearing", lossesOf(it.member), course);
    return left ? { number: numberOf(it.member), left } : [];
  });
  const left = described ? weakerSide(parts, course.count, name, loaded) : partOfSide(parts, course.count / 2, name);
  const load =
    type === "corbel"
      ? (reactionsOn(analysis.reactions, bent).shared?.ofChords ?? bentLoad(analysis, bent))
      : loadOnBlocks(analysis, bent);
  const locations = [reduced(bearingLocation(Fcp, load, A), left)];
  return [{ member: `bent ${bent.number} ${name}s`, element: type, check: "bearing", locations }];
}
