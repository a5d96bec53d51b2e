import type { NonEmpty } from "../../calc/lists.ts";
import { capitalize, countOf, listOf } from "../../calc/words.ts";
import { type Block, cellText, type Fact, type Table } from "../../report/blocks.ts";
import { conditionText, memberName } from "../../report/select.ts";
import { when } from "../../report/when.ts";
import type { DecidedBridge, Decision } from "../answer.ts";
import type { RatedBridge } from "../assessment.ts";
import { vehicleTable } from "../summary.ts";
import { allowedWeight, decisionTitle, gapSubject, leniencies, mayCrossCell, trafficSentences } from "../wording.ts";
import { fitted } from "./form-fit.ts";
import { signSentences } from "./sign-sheets.ts";

/* The load rating summary: one sheet that an owner files without the calculations. */

const FACTS = {
  id: { label: "Bridge" },
  name: { label: "Name" },
  owner: { label: "Owner" },
  line: { label: "Line or route" },
  milepost: { label: "Milepost" },
  yearBuilt: { label: "Year built" },
  location: { label: "Location", isWide: true },
  description: { label: "Structure", isWide: true },
  materials: { label: "Materials", isWide: true },
  inspectionDate: { label: "Inspection date" },
  condition: { label: "Rated" },
  inspectionLimits: { label: "Inspection limits", isWide: true },
  method: { label: "Method", isWide: true },
  edition: { label: "Code edition" },
  engineer: { label: "Engineer" },
  notRated: { label: "Not rated", isWide: true },
} as const;

/** The form as text, for a firm's own layout. A fact that was not given is undefined. */
export interface FormText {
  facts: Record<keyof typeof FACTS, string | undefined>;
  vehicles: {
    name: string;
    /** `weight` is the factor times the vehicle's weight, with its unit. A notional load has none. */
    ratings: { level: string; factor: string; weight: string | undefined; governs: string }[];
    mayCross: string;
  }[];
}

export const FORM_TITLE = "Load rating summary";

export const listedFacts = (facts: FormText["facts"]): Fact[] =>
  Object.entries(FACTS).map(([key, fact]) => ({ ...fact, value: facts[key as keyof typeof FACTS] }));

/** Beyond this many, the parts that share a method are counted. */
const MOST_NAMED = 3;

/** Each method, with the parts that it rates if there are several. */
export function methodsText({ parts }: DecidedBridge): string {
  const byMethod = Map.groupBy(parts, ({ structure }) => structure.method.name);
  const texts = [...byMethod].map(([name, runs]) => {
    const names = [...new Set(runs.map(({ structure }) => structure.part ?? structure.description))];
    return byMethod.size > 1
      ? `${name}, for ${names.length > MOST_NAMED ? countOf(names.length, "part") : listOf(names)}`
      : name;
  });
  return texts.join(". ");
}

type Signers = Pick<FormText["facts"], "owner" | "engineer">;

function factsOf(bridge: RatedBridge, run: DecidedBridge, signers: Signers): FormText["facts"] {
  const { id, name, line, milepost, display } = bridge;
  const { location, yearBuilt, inspectionDate, inspectionLimits, materials, edition } = bridge.record ?? {};
  const { method, speed, notRated } = run.structure;
  const ofParts = [...new Set(run.parts.flatMap(({ structure }) => structure.materials ?? []))];
  const atSpeed = speed ? `, at ${display.text({ value: speed.value, measure: "speed" })}` : "";
  return {
    ...{ id, name, line, location, yearBuilt, inspectionDate, inspectionLimits, ...signers },
    milepost: milepost?.toString(),
    description: capitalize(bridge.description),
    materials: materials ?? (ofParts.join(". ") || undefined),
    condition: capitalize(conditionText(run.decision.condition)) + atSpeed,
    method: methodsText(run),
    edition: edition ?? method.edition,
    notRated: capitalize(listOf(notRated)),
  };
}

function vehiclesOf({ decision, structure: { method }, display }: DecidedBridge): FormText["vehicles"] {
  return decision.vehicles.map((answer) => ({
    name: answer.vehicle.name,
    ratings: answer.levels.flatMap(({ level, rating }) => {
      if (!rating) return [];
      const weight = allowedWeight(answer.vehicle, rating, method);
      const governs = capitalize(`${memberName(rating)}, ${rating.check}`);
      return { level, factor: display.text(rating.factor), weight: weight && display.text(weight), governs };
    }),
    mayCross: cellText(mayCrossCell(answer, method)),
  }));
}

/** The gaps in three lengths, longest first. The shortest only counts them. */
function gapTexts({ gaps, acceptedGaps }: Decision): NonEmpty<string[]> {
  return [
    [
      ...gaps.map(({ text }) => `Open gap: ${text}`),
      ...acceptedGaps.map(({ text, reason }) => `Gap accepted by the engineer: ${text} Reason: ${reason}`),
    ],
    [
      ...gaps.map((gap) => `Open gap: ${gapSubject(gap)}`),
      ...acceptedGaps.map((gap) => `Gap accepted by the engineer: ${gapSubject(gap)}`),
    ],
    [
      ...when(gaps.length, `Open gaps: ${countOf(gaps.length, "check")} that may govern could not be made.`),
      ...when(acceptedGaps.length, `The engineer has accepted ${countOf(acceptedGaps.length, "gap")} in the checks.`),
    ],
  ];
}

export interface RatingForm extends FormText {
  readonly table: Table;
  readonly decision: Block;
}

/** None for a study with no load rating. The gaps are shortened if the sheet needs it. */
export function ratingForm(bridge: RatedBridge, signers: Signers): RatingForm | undefined {
  const { run, keyPoints, warnings } = bridge;
  if (!run || run.ratings.length === 0) return undefined;
  const { decision, structure, display } = run;
  const facts = factsOf(bridge, run, signers);
  const others = warnings.length - decision.gaps.length - decision.reasons.length;
  const itemsWith = (gaps: readonly string[], traffic: readonly string[]): string[] => {
    const isCut = gaps !== whole;
    const elsewhere = [...when(isCut, "each gap in full"), ...when(others, countOf(others, "warning"))];
    return [
      ...signSentences(run),
      ...traffic,
      ...leniencies(run.parts),
      ...keyPoints,
      ...gaps,
      ...when(elsewhere.length, `The calculation package's summary of ratings has ${listOf(elsewhere)}.`),
    ];
  };
  const [whole, ...shorter] = gapTexts(decision);
  // Where room is short, the table and the signs say what may cross.
  const versions = [
    itemsWith(whole, trafficSentences(decision, structure.method, display)),
    ...[whole, ...(whole.length > 0 ? shorter : [])].map((it) => itemsWith(it, decision.reasons)),
  ];
  const { table, items } = fitted(listedFacts(facts), vehicleTable(run), versions);
  const title = `Decision: ${decisionTitle(decision, structure.method)}`;
  return {
    facts,
    vehicles: vehiclesOf(run),
    table,
    decision: { type: "warning", title, items, isClear: decision.posting === "none" },
  };
}
