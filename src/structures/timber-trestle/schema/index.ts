import { supportsOf } from "../../../analysis/beam.ts";
import { adjacentPairs, type NonEmpty, zip } from "../../../calc/lists.ts";
import { checked, type Fault } from "../../../input/fields.ts";
import { FEWEST_STAGGERED_PLIES } from "../../../provisions/arema/timber.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import { type EffectName, GivenForces } from "../../../rating/given-forces.ts";
import { AREMA_METHOD } from "../../../rating/methods/arema.ts";
import { withStandardFirst } from "../../../rating/run.ts";
import type { Header } from "../../common/kind.ts";
import { isCapRated } from "../model/bent.ts";
import { checkRefined } from "../refined/check.ts";
import type { Bent } from "./bent-members.ts";
import { capName, resolveBents } from "./bents.ts";
import { GIVEN_CONVENTION, trestleFile, type TrestleFile } from "./keys.ts";

/** A trestle as its file describes it, checked, with every bent written out. */
export interface Trestle extends Pick<
  TrestleFile,
  "spans" | "deck" | "stringers" | "timberWeight" | "givenEffects" | "inspection" | "repair" | "loadTests"
> {
  readonly header: Header;
  readonly bents: NonEmpty<Bent>;
  readonly vehicles: readonly NamedVehicle[];
  readonly given: GivenForces;
}

export const stringersName = (span: number): string => `span ${span + 1} stringers`;

function checkChords({ spans, stringers, deck }: TrestleFile, bents: readonly Bent[], fault: Fault): void {
  if (stringers.continuity === "staggered" && stringers.perRail < FEWEST_STAGGERED_PLIES) {
    const message = `is staggered, which needs ${FEWEST_STAGGERED_PLIES} stringers or more under each rail.`;
    fault(["stringers", "continuity"], message, "Rate this chord as simple.");
  }
  const absent = stringers.jointsAtBent2?.find((number) => number > 2 * stringers.perRail);
  if (absent) {
    fault(
      ["stringers", "jointsAtBent2"],
      `has ${absent}, and there are ${2 * stringers.perRail} stringers.`,
      "Number them from 1.",
    );
  }
  if (deck.ballast && !deck.planks)
    fault(["deck", "planks"], "is missing.", "Give the floor that carries the ballast.");
  zip(spans, adjacentPairs(bents)).forEach(([span, [left, right]], i) => {
    if (span - (left.cap.width + right.cap.width) / 2 > 2 * stringers.depth) return;
    const message = "leaves a clear span of no more than twice the stringers' depth, where beam theory does not hold.";
    fault(["spans", i], message, "Check the span, the caps' width and the stringers' depth.");
  });
}

function resolveTrestle(file: TrestleFile, fault: Fault): Trestle {
  const bents = resolveBents(file, supportsOf(file.spans), fault);
  checkChords(file, bents, fault);
  checkRefined(file, fault);
  const vehicles = withStandardFirst(AREMA_METHOD, file.vehicles);
  const members = new Map<string, readonly EffectName[]>([
    ...file.spans.map((_, span) => [stringersName(span), ["moment", "shear", "reaction", "deflection"]] as const),
    ...bents.flatMap((bent) => bent.posts.map((post) => [post.name, ["axial"]] as const)),
    ...bents.filter(isCapRated).map((bent) => [capName(bent), ["moment", "shear"]] as const),
  ]);
  if (file.repair && !file.inspection)
    fault(["repair"], "is given with no inspection.", "Add inspection, with the findings.");
  const rateable = {
    members,
    vehicles: vehicles.map(({ id }) => id),
    hasRepair: file.inspection !== undefined,
    convention: GIVEN_CONVENTION,
  };
  return {
    ...file,
    header: file,
    bents,
    vehicles,
    given: new GivenForces(file.givenEffects, rateable, fault),
  };
}

export const trestleSchema = trestleFile.transform(checked(resolveTrestle));
