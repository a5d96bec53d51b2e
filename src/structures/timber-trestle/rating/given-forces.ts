import { required } from "../../../calc/lists.ts";
import type { ComputedForce } from "../../../rating/given-forces.ts";
import { modelSoundBent } from "../model/bent.ts";
import { reactionsOn } from "../model/reactions.ts";
import { ENDS } from "../model/span-effects.ts";
import { capName } from "../schema/bents.ts";
import { stringersName } from "../schema/index.ts";
import { capPeaks } from "./caps.ts";
import type { Analysis } from "./checks.ts";

/** The live effects from the geometry, by member, to compare with the given forces. */
export function computedForces({ trestle, reactions, spanEffects }: Analysis): ComputedForce {
  const spans = new Map(trestle.spans.map((_, span) => [stringersName(span), span]));
  const vehicles = new Map(trestle.vehicles.map((vehicle) => [vehicle.id, vehicle]));
  const bents = new Map(
    trestle.bents.flatMap((bent) => [capName(bent), ...bent.posts.map(({ name }) => name)].map((name) => [name, bent])),
  );
  return (member, condition, id, effect) => {
    const vehicle = required(vehicles.get(id), "the vehicle of a given force");
    const span = spans.get(member);
    if (span !== undefined) {
      const effects = spanEffects(span);
      if (effect === "moment") return effects.moment.live(vehicle).term.value;
      if (effect === "deflection") return effects.deflection(vehicle).term.value;
      const atEnd = effect === "shear" ? effects.shear : effects.reaction;
      return Math.max(...ENDS.map((end) => atEnd(end).live(vehicle).term.value));
    }
    // Damage may move a bent's load far from where it is as built.
    if (condition === "as-inspected") return undefined;
    const bent = required(bents.get(member), "the bent of a given force");
    const { value: reaction } = reactionsOn(reactions, bent).total.live(vehicle).term;
    const post = bent.posts.find(({ name }) => name === member);
    if (post) return reaction * post.share;
    const peaks = capPeaks({ bent, forces: modelSoundBent(trestle, bent) });
    return reaction * peaks[effect as "moment" | "shear"] || undefined;
  };
}
