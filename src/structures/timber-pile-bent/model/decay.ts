import { greatestBy, required, sum } from "../../../calc/lists.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as method from "../../../provisions/illinois/rating.ts";
import { circleArea } from "../../../provisions/mechanics/members.ts";
import { coinciding, type Loss } from "../../../repair/member.ts";
import type { Profile } from "../schema/keys.ts";

/** Wood that is lost outside a sound core, over some angle. The three profiles differ only in that angle. */
export interface Decay {
  readonly profile: Profile | "hollow";
  readonly loss: number;
  readonly angle: number;
  /** The part of `loss` that is a hollow, or is lost evenly, beside what the profile takes. */
  readonly central?: number;
}

/** A loss of area over a length of a pile, measured down from the cap. With no `from`, it may be anywhere. */
export interface PileDamage extends Pick<Loss, "from" | "length"> {
  /** None for damage that was found and not measured. */
  readonly decay: Decay | undefined;
  /** Whether the whole pile is smaller than it was built, which no posting mends. */
  readonly isUndersize?: boolean;
}

const TURN = 2 * Math.PI;
const ANGLES: Readonly<Record<Profile, number>> = { ring: TURN, half: TURN / 2, sector: TURN / 3 };

/** A pile that has lost more than this has no section to rate. */
export const MOST_LOSS = 0.99;

export const hollowOf = (loss: number): Decay => ({ profile: "hollow", loss, angle: TURN, central: loss });

export const isLost = (decay: Decay | undefined): boolean => decay !== undefined && exceeds(decay.loss, MOST_LOSS);

/** Whether the decay moves the centroid of the sound wood. */
export const isLopsided = (decay: Decay | undefined): boolean =>
  decay !== undefined && exceeds(TURN, decay.angle) && !isLost(decay);

/** Once a profile has no core left, its angle widens with the loss. */
export function decayOf(profile: Profile, loss: number, angle = ANGLES[profile]): Decay {
  return { profile, loss, angle: Math.max(angle, loss * TURN) };
}

interface SoundSection {
  readonly A: Term;
  readonly core?: Term;
  /** Of the centroid, away from the decay. Only a lopsided section has `shift` and `realSide`. */
  readonly shift?: Term;
  readonly realSide?: Term;
}

export function soundSection(diameter: number, decay: Decay): SoundSection & { readonly core: Term };
export function soundSection(diameter: number, decay: Decay | undefined): SoundSection;
export function soundSection(diameter: number, decay: Decay | undefined): SoundSection {
  const D = given("D", "Diameter", diameter, "size");
  if (!decay) return { A: circleArea({ D }) };
  const loss = given("loss", `Area lost, ${decay.profile} profile`, decay.loss, "percent");
  const theta = given("theta", "Angle of the decay", decay.angle, "angle", { basis: "Decay profile" });
  const whole = circleArea({ D });
  const A = method.soundArea({ A: whole, loss });
  const outer = decay.central
    ? given("loss_o", "Area lost at the surface", decay.loss - decay.central, "percent")
    : loss;
  const core = method.coreRadius({ D, loss: outer, theta });
  if (!isLopsided(decay)) return { A, core };
  const shift = method.centroidShift({ D, r: core, theta, A });
  // A central loss is taken to shrink the lopsided section, which is on the safe side for a hollow.
  const A_1 = decay.central
    ? method.soundArea({ A: whole, loss: outer }, { symbol: "A_o", title: "Area, less the loss at the surface" })
    : A;
  const shape = { D, r: core, theta, A: A_1 };
  const e_c = decay.central
    ? method.centroidShift(shape, { symbol: "e_o", title: "Its shift of the centroid" })
    : shift;
  const [I_1, I_2] = [method.inertiaTowardDecay({ ...shape, e_c }), method.inertiaAcrossDecay(shape)];
  const side = method.sideOfRealShape({ A: A_1, I_1, I_2 }, decay.central ? { symbol: "d_o" } : {});
  return { A, core, shift, realSide: decay.central ? method.shrunkenSide({ d: side, A, A_1 }) : side };
}

/** One section for a whole pile, with the greatest loss and the greatest lopsided loss of any of its sections. */
export function worstSection(damage: readonly PileDamage[]): Decay | undefined {
  const all = damage.flatMap(({ decay }) => decay ?? []);
  if (all.length <= 1) return all[0];
  const most = (counts: (decay: Decay) => boolean): number => {
    const lossAt = (some: readonly PileDamage[]): number =>
      sum(some, ({ decay }) => (decay && counts(decay) ? decay.loss : 0));
    return Math.min(Math.max(...coinciding(damage).map(lossAt)), 1);
  };
  const [loss, lopsided, ring] = [most(() => true), most(isLopsided), most(({ profile }) => profile !== "hollow")];
  if (ring === 0) return hollowOf(loss);
  if (lopsided === 0 || exceeds(loss, MOST_LOSS)) return { ...decayOf("ring", ring), loss, central: loss - ring };
  const sections = all.filter(isLopsided).map(({ profile, angle }): Decay => ({
    ...decayOf(profile as Profile, lopsided, angle),
    loss,
    central: loss - lopsided,
  }));
  return greatestBy(sections, (decay) => required(soundSection(1, decay).shift, "a lopsided section's shift").value);
}
