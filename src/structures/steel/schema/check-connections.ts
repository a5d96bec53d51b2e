import type { Fault } from "../../../input/fields.ts";
import { hasAngles } from "../../steel-beam/schema.ts";
import { isFastened, OPTIONAL_PARTS, type RivetStresses } from "./connections.ts";
import type { BeamKeys } from "./keys.ts";

/** The faults' paths start with one of the member's keys. */
export function checkConnections(
  keys: BeamKeys,
  isUnderDeck: boolean,
  stresses: RivetStresses | undefined,
  fault: Fault,
): void {
  const { flangeRivets, bearingStiffeners: stiffeners, endConnection, section, construction } = keys;
  if (flangeRivets && !hasAngles(section))
    fault(
      ["flangeRivets"],
      "is for a section that is built up with angles.",
      "Give the section as a web and angles, or remove it.",
    );
  if (flangeRivets && isUnderDeck && flangeRivets.wheelSpread === undefined)
    fault(
      ["flangeRivets", "wheelSpread"],
      "is missing.",
      "The deck bears on this flange. Give the length of it that carries one wheel.",
    );
  if (endConnection && endConnection.angleLength > section.depth)
    fault(["endConnection", "angleLength"], "is more than the member's depth.", "Check it and its unit.");
  if (stiffeners && stiffeners.clip >= stiffeners.width)
    fault(["bearingStiffeners", "clip"], "is the stiffener's whole width.", "Check both widths.");
  if (stiffeners && !stiffeners.rivets && isFastened(keys))
    fault(
      ["bearingStiffeners", "rivets"],
      "is missing.",
      `Give those that join the stiffeners to the ${construction} girder's web.`,
    );
  const riveted = { flangeRivets, endConnection, bearingStiffeners: stiffeners?.rivets };
  for (const { key } of OPTIONAL_PARTS.filter((it) => riveted[it.key] && !stresses))
    fault(
      [key],
      "needs the stresses that are allowed in its rivets.",
      "Give rivets, with shear and bearing, at the top of the file.",
    );
}
