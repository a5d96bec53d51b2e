import type { Display, Measured } from "../../../calc/display.ts";
import { greatestBy, itemAt, leastBy } from "../../../calc/lists.ts";
import type { Check, Term } from "../../../calc/term.ts";
import { needsNoStiffeners, stiffenersAreClose, stiffenerSpacing } from "../../../provisions/arema/steel.ts";
import { totalStress } from "../../../provisions/mechanics/girders.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import { atEachLevel } from "../../../rating/methods/arema.ts";
import type { Condition } from "../../../report/rating.ts";
import { type Allowable, fullShear, stiffenerTerm, unstiffenedDepth } from "./allowables.ts";
import { memberIn, type RatedSteel } from "./index.ts";
import { shearLocations, stretchesToRate } from "./locations.ts";
import type { AnalyzedPiece, Member } from "./members.ts";

/** A member's web where its stiffeners matter most, under the vehicle that shears it most. */
export interface WebCheck {
  readonly member: Member;
  readonly vehicle: NamedVehicle;
  readonly depth: Term;
  readonly unstiffenedDepth: Term;
  readonly needsNone: Check;
  readonly stress: Term;
  /** The spacing that this vehicle's stress permits. */
  readonly limit: Term;
  /** The spacing that lets the whole member reach each level's full allowable shear, if it needs stiffeners. */
  readonly forRating: Allowable | undefined;
  /** Whether any piece needs stiffeners and is given no spacing. */
  readonly lacksSpacing: boolean;
  readonly spacing: Term | undefined;
  readonly isClose: Check | undefined;
}

function spacingForRating(pieces: Member["pieces"], condition: Condition): Allowable | undefined {
  const slender = pieces.flatMap((piece) =>
    stretchesToRate(piece, condition).flatMap(({ section }) =>
      section.webPlates
        .filter((plate) => plate.depth.value > unstiffenedDepth(piece, plate).value)
        .map(({ thickness }) => ({ t_w: thickness, h_w: section.hw, E: piece.metal.E, F_v: fullShear(piece) })),
    ),
  );
  if (slender.length === 0) return undefined;
  return atEachLevel((level, mark) => {
    const label = { symbol: `d_${mark}`, title: `Spacing for the full ${level} rating` };
    const spacings = slender.map(({ F_v, ...web }) => stiffenerSpacing({ ...web, f_v: F_v[level] }, label));
    return leastBy(spacings, (it) => it.value);
  });
}

/** Whether a piece has a web that needs stiffeners, and no spacing for them. */
export function lacksStiffeners(piece: AnalyzedPiece, condition: Condition): boolean {
  return !stiffenerTerm(piece) && spacingForRating([piece], condition) !== undefined;
}

/** Cooper E80 is a yardstick, and loads the web only if no equipment is listed. */
export function webChecks(
  steel: Pick<RatedSteel, "bridge" | "members" | "vehicles" | "currentCondition" | "display">,
): WebCheck[] {
  const { members, currentCondition: condition } = steel;
  const vehicles = steel.vehicles.length > 1 ? steel.vehicles.slice(1) : steel.vehicles;
  const urgency = (it: WebCheck): number =>
    it.needsNone.passes ? it.depth.value / it.unstiffenedDepth.value - 1 : (it.spacing?.value ?? 1) / it.limit.value;

  return members.map((member) => {
    const forRating = spacingForRating(member.pieces, condition);
    const lacksSpacing = member.pieces.some((piece) => lacksStiffeners(piece, condition));
    const trials = member.pieces.flatMap((piece) =>
      stretchesToRate(piece, condition).map((stretch): WebCheck => {
        const web = itemAt(shearLocations(memberIn(steel, member, condition), piece, stretch), 0);
        const stresses = vehicles.map((it) => ({ vehicle: it, f_L: web.live(it).term }));
        const { vehicle, f_L } = greatestBy(stresses, (it) => it.f_L.value);
        const { hw: h_w, tw: t_w } = stretch.section;
        const stress = totalStress({ f_D: web.dead, f_L }, { symbol: "f_v", title: "Shear stress" });
        const [h_u, d_a] = [unstiffenedDepth(piece, stretch.section.webPlates[0]), stiffenerTerm(piece)];
        const limit = stiffenerSpacing(
          { t_w, E: piece.metal.E, f_v: stress, h_w },
          { title: "Spacing for the equipment" },
        );
        return {
          member,
          vehicle,
          stress,
          limit,
          forRating,
          lacksSpacing,
          depth: h_w,
          unstiffenedDepth: h_u,
          spacing: d_a,
          needsNone: needsNoStiffeners({ h_w, h_u }),
          isClose: d_a && stiffenersAreClose({ d_a, d_max: limit }),
        };
      }),
    );
    return greatestBy(trials, urgency);
  });
}

/** Rounded down to a tenth of an inch or a millimeter, so that a spacing that is quoted is close enough. */
export function roundedDown({ value, measure }: Term, display: Display): Measured {
  const { size } = display.unit(measure);
  const step = size * 10 ** Math.floor(Math.log10(0.1 / size) + 1e-9);
  return { value: step * Math.floor(value / step + 1e-9), measure };
}
