import { adjacentPairs, itemAt, mapNonEmpty, type NonEmpty, nonEmpty, zip } from "../../../calc/lists.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { orDefault } from "../../../calc/term.ts";
import { countOf } from "../../../calc/words.ts";
import { checked, type Fault } from "../../../input/fields.ts";
import type { Path } from "../../../input/yaml.ts";
import { TIMBER_WEIGHT } from "../../../provisions/aashto/timber-stringers.ts";
import { FEWEST_CONNECTIONS, HOLLOW_SECTIONS, type HollowSection } from "../../../provisions/colorado/steel-beam.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import { type EffectName, GivenForces } from "../../../rating/given-forces.ts";
import { AASHTO_ASR } from "../../../rating/methods/aashto-asr.ts";
import { lrfrMethod } from "../../../rating/methods/aashto-lrfr.ts";
import { withStandardFirst } from "../../../rating/run.ts";
import type { Header } from "../../common/kind.ts";
import { checkDeck } from "../../highway/deck/keys.ts";
import { MEMBERS } from "../../highway/layout.ts";
import { eachOf } from "../../highway/numbers.ts";
import {
  checkWidths,
  clearDistance,
  type GirderLine,
  linesOf,
  type Superstructure,
  widthsOf,
} from "../../highway/superstructure.ts";
import { checkFactors } from "../../highway/timber.ts";
import type { Survey } from "../survey.ts";
import { GIVEN_CONVENTION, stringerFile, type StringerFile } from "./keys.ts";
import type { Repair, Work } from "./repair.ts";

/** A girder as built. */
export interface BuiltGirder extends GirderLine {
  readonly depth: number;
  readonly notch: number;
}

/** A checked bridge file. */
export interface StringerBridge extends StringerFile, Omit<Superstructure, keyof StringerFile> {
  readonly header: Header;
  readonly lines: NonEmpty<BuiltGirder>;
  readonly trucks: NonEmpty<Truck>;
  readonly isInspected: boolean;
  readonly given: GivenForces;
  /** `survey` and `works` are empty until the files are loaded. */
  readonly survey?: Survey | undefined;
  readonly works: ReadonlyMap<string, Work>;
}

/** The least clear distance between two girders. */
export const leastBay = (lines: readonly GirderLine[]): number =>
  Math.min(...adjacentPairs(lines).map((pair) => clearDistance(...pair)));

/** Why a steel beam cannot go beside these girders, if it cannot. */
export function misfit({ depth, width = 0 }: HollowSection, lines: readonly BuiltGirder[]): string | undefined {
  if (lines.some((it) => exceeds(depth, it.depth))) return "deeper than the girders";
  return exceeds(width, leastBay(lines)) ? "wider than the space between the girders" : undefined;
}

type Described = StringerFile & Pick<StringerBridge, "lines">;

function checkNumbers({ girders, spans, repair }: StringerFile, fault: Fault): void {
  const within = (path: Path, numbers: readonly number[] | undefined, noun: "girder" | "span"): void => {
    const most = noun === "girder" ? girders.count : spans.length;
    const stray = numbers?.find((number) => number > most);
    if (stray)
      fault(
        path,
        `names ${noun} ${stray}, and there ${most === 1 ? "is" : "are"} ${countOf(most, noun)}.`,
        "Count from 1.",
      );
  };
  girders.exceptions.forEach(({ girder, span }, i) => {
    within(["girders", "exceptions", i, "girder"], girder, "girder");
    within(["girders", "exceptions", i, "span"], span, "span");
  });
  within(["repair", "girders"], repair?.girders, "girder");
  within(["repair", "spans"], repair?.spans, "span");
}

function checkSteelRepair(repair: Repair, { lines, givenEffects }: Described, fault: Fault): void {
  const { section, sections, target, connections } = repair;
  if (connections === undefined) {
    fault(["connections"], "is missing.", "Give the rods in each beam: 3 is one at each support and one at midspan.");
  } else if (connections < FEWEST_CONNECTIONS) {
    const remedy = `Use ${FEWEST_CONNECTIONS} or more: one at each support and one at midspan.`;
    fault(["connections"], `is ${connections}, and the transformed section does not hold with so few.`, remedy);
  }
  if (!section && !target)
    fault(["section"], "is missing.", "Give a section, such as 12x8x5/16, or a target to choose one for.");
  if (section && target) fault(["target"], "cannot go with section.", "Remove section, or list it under sections.");
  if (sections && !target) fault(["sections"], "needs a target.", "Add target, or give one section.");
  const reason = section && misfit(section, lines);
  if (reason) fault(["section"], `is ${reason}.`, "Choose a smaller section.");
  if (target && (sections ?? HOLLOW_SECTIONS).every((it) => misfit(it, lines))) {
    fault(
      [sections ? "sections" : "target"],
      "has no section that fits beside the girders.",
      "List smaller ones under sections.",
    );
  }
  if (target && givenEffects?.rows.some((row) => row.condition === "as-repaired")) {
    fault(
      ["target"],
      "cannot go with given as-repaired forces, which hold for one section.",
      "Give that section instead.",
    );
  }
}

function checkRepair(repair: Repair, file: Described, fault: Fault): void {
  if (repair.method === "hss") return checkSteelRepair(repair, file, fault);
  const stray = [
    "section",
    "sections",
    "target",
    "connections",
    "shearReading",
    ...(repair.method ? [] : ["girders", "spans"]),
  ];
  for (const key of stray.filter((it) => repair[it as keyof Repair] !== undefined)) {
    if (repair.method) fault([key], `is not used with ${repair.method}.`, "Remove it, or use method: hss.");
    else fault([key], "needs a method.", "Add method, or name single members under actions.");
  }
}

/** Each code refuses what only the other can use. */
function checkCode(
  { code, deck, girders, distribution, repair, evaluation, deflectionLimit }: StringerFile,
  fault: Fault,
): void {
  const refuse = (isGiven: unknown, path: Path, remedy: string): void => {
    if (isGiven) fault(path, `is not used with ${code}.`, remedy);
  };
  if (code === "aashto-asr") {
    refuse(evaluation, ["evaluation"], "Remove it, or use code: aashto-lrfr.");
    refuse(
      girders.type && girders.type !== "sawn",
      ["girders", "type"],
      "Give glulam's adjustments under girders.factors, or use code: aashto-lrfr.",
    );
    if (deck.type !== "plank" && deck.type !== "nail-laminated")
      fault(
        ["deck", "type"],
        `is ${deck.type}, which only aashto-lrfr rates.`,
        "Use plank or nail-laminated, or code: aashto-lrfr.",
      );
    return;
  }
  if (distribution.method === "fanous" || distribution.method === "grillage") {
    const remedy = "Use aashto-standard or lever-rule, or give another analysis's forces under givenEffects.";
    fault(["distribution", "method"], `is ${distribution.method}, which only aashto-asr uses.`, remedy);
  }
  refuse(distribution.divisor, ["distribution", "divisor"], "Remove it. LRFR has its own divisors, for whole lanes.");
  refuse(deflectionLimit, ["deflectionLimit"], "Remove it. Deflection is reported only under allowable stress.");
  for (const key of ["target", "shearReading"] as const)
    refuse(
      repair?.[key],
      ["repair", key],
      "Remove it. A steel beam's strength is credited only under allowable stress.",
    );
  checkFactors(code, girders.factors, (path, ...rest) => fault(["girders", "factors", ...path], ...rest));
}

function builtGirders({ girders }: StringerFile, fault: Fault): NonEmpty<BuiltGirder> {
  const each = (key: "width" | "depth" | "notch"): number[] =>
    eachOf(girders[key], girders.count, ["girders", key], fault);
  const depths = zip(each("depth"), each("notch")).map(([depth, notch]) => ({ depth, notch }));
  if (depths.some(({ depth, notch }) => notch >= depth))
    fault(["girders", "notch"], "is as deep as a girder.", "Give the depth that is cut away.");
  return mapNonEmpty(linesOf(girders.spacing, each("width"), fault), (line, i) => ({ ...line, ...itemAt(depths, i) }));
}

const EFFECTS: readonly EffectName[] = ["moment", "shear", "deflection"];

/** Deflection is reported under allowable stress, for timber that has a modulus. */
export const hasDeflection = ({ code, girders }: StringerFile): boolean =>
  code === "aashto-asr" && girders.timber.E !== undefined;

function resolve(written: StringerFile, fault: Fault): StringerBridge {
  const { code, girders, repair } = written;
  const lined = { ...written, header: written, lines: builtGirders(written, fault) };
  const file = { ...lined, ...widthsOf(lined), deckWeight: orDefault(written.timberWeight, TIMBER_WEIGHT) };
  checkWidths(file, fault);
  checkDeck(code, file.deck, fault);
  checkCode(file, fault);
  if (girders.timber.E === undefined && (repair?.method || file.distribution.method === "grillage"))
    fault(
      ["girders", "timber", "E"],
      "is missing.",
      `Add it: ${repair?.method ? "the repair" : "the grillage"} depends on it.`,
    );
  checkNumbers(file, fault);
  if (repair) checkRepair(repair, file, (path, ...rest) => fault(["repair", ...path], ...rest));

  const trucks = nonEmpty(withStandardFirst(code === "aashto-asr" ? AASHTO_ASR : lrfrMethod({}), file.vehicles));
  const isInspected =
    girders.deterioration !== undefined || girders.exceptions.length > 0 || file.inspection !== undefined;
  const effects = EFFECTS.filter((effect) => hasDeflection(file) || effect !== "deflection");
  const rateable = {
    members: new Map(MEMBERS.map((member) => [member, effects])),
    vehicles: trucks.map(({ id }) => id),
    hasRepair: repair !== undefined,
    convention: GIVEN_CONVENTION,
  };
  const given = new GivenForces(file.givenEffects, rateable, fault);
  return { ...file, trucks, isInspected, given, works: new Map() };
}

export const stringerSchema = stringerFile.transform(checked(resolve));
