import { z } from "zod";
import { cutsOf } from "../analysis/consist.ts";
import { lengthOf, type LikeUnits } from "../analysis/vehicle.ts";
import { greatestBy, sum } from "../calc/lists.ts";
import { countOf } from "../calc/words.ts";
import { findRollingStock, libraryId } from "../provisions/vehicles/rolling-stock.ts";
import { findTruck } from "../provisions/vehicles/trucks.ts";
import { faultAt } from "./error.ts";
import { grouped, WORK_LIMITS } from "./limits.ts";
import { checkedAgainst } from "./validate.ts";
import type { Path, YamlFile } from "./yaml.ts";

const unit = z.object({
  id: z.string(),
  axles: z.array(z.number()),
  spacings: z.array(z.number()),
  coupling: z.object({ gap: z.number(), units: z.custom<number>() }).optional(),
});

const vehicle = unit.extend({ consist: z.array(z.object({ vehicle: unit, units: z.number() })).optional() });

const girder = z.object({ spans: z.array(z.number()), continuity: z.unknown().optional() });

/** The keys that set the work, in every kind that runs vehicles over spans. */
const rating = girder.extend({ vehicles: z.array(vehicle) });

const refinedChord = z.object({
  stringers: z.object({
    perRail: z.number(),
    refined: z.object({ models: z.array(z.string()), moduli: z.array(z.unknown()) }),
  }),
});

const part = z.object({ vehicle: z.string().default(""), units: z.number().default(1) });
const details = z.array(z.object({ crossing: part.extend({ train: z.array(part).optional() }).optional() }));

/** A fatigue file has its details at the top, and a steel span's file has them under `fatigue`. */
const fatigue = z.object({
  details: details.optional(),
  fatigue: z.object({ details }).optional(),
  girder: girder.optional(),
  vehicles: z.array(vehicle).default([]),
});

type Refuse = (path: Path, message: string, remedy: string) => never;

/** On a continuous beam, a load is felt about this many spans away, counting both sides. */
const SPANS_FELT = 12;

const spansFelt = ({ spans, continuity }: z.output<typeof girder>): number =>
  continuity === "continuous" ? Math.min(spans.length, SPANS_FELT) : 1;

const timesAllowed = (work: number, most: number): string =>
  `${(Math.ceil((10 * work) / most) / 10).toFixed(1)} times the work allowed for one file`;

/** Each cut of a train is run both ways. The count stops at the limit, so a refusal may understate the work. */
function stepsOfCuts(consist: readonly LikeUnits[], span: number, reach: number, felt: number): number {
  const onSpan = span * Math.max(...consist.map(({ vehicle }) => vehicle.axles.length / lengthOf(vehicle)));
  let steps = 0;
  for (const { parts } of cutsOf(consist, reach)) {
    const axles = sum(parts.map(({ vehicle, units }) => units * vehicle.axles.length));
    steps += 2 * axles * (Math.min(axles, onSpan) + felt);
    if (steps > WORK_LIMITS.steps) break;
  }
  return steps;
}

/** Every number of coupled units is run over each span, and at each position every axle on the span is summed. */
function stepsFor(
  { axles, spacings, coupling, consist }: z.output<typeof vehicle>,
  spans: number[],
  felt: number,
): number {
  const length = sum(spacings) + (coupling?.gap ?? 0);
  const stepsOn = (span: number, index: number): number => {
    const reach = sum(spans.slice(Math.max(0, index - (felt >> 1)), index + (felt >> 1) + 1));
    if (consist) return stepsOfCuts(consist, span, reach, felt);
    const units = coupling ? Math.min(coupling.units, reach / length + 1) : 1;
    const onSpan = axles.length * Math.min(units, span / length);
    return units ** 2 * axles.length * (onSpan + felt);
  };
  return sum(spans.map(stepsOn));
}

/** The members of a trestle's refined models, each of which costs about as much as a span of its own. */
function refinedMembers(checked: unknown): number {
  const { stringers } = checkedAgainst(refinedChord, checked).data ?? {};
  if (!stringers) return 0;
  const { models, moduli } = stringers.refined;
  const chords = moduli.length > 0 ? 2 : 1;
  return chords * sum([...new Set(models)].map((model) => (model === "semi-continuous" ? 2 : stringers.perRail)));
}

function checkRating(job: z.output<typeof rating>, refined: number, refuse: Refuse): void {
  const { spans, vehicles } = job;
  const crossings = spans.length * vehicles.length * (1 + refined);
  if (crossings > WORK_LIMITS.crossings) {
    const more = refined > 0 ? `, each with ${refined} members in its refined models,` : "";
    refuse(
      ["vehicles"],
      `${countOf(vehicles.length, "vehicle")} on ${countOf(spans.length, "span")}${more} make ${grouped(crossings)} crossings, and the limit is ${grouped(WORK_LIMITS.crossings)}.`,
      `Rate fewer ${refined > 0 ? "models or " : ""}vehicles in one file, or split the bridge into parts.`,
    );
  }
  const stepsOf = (it: z.output<typeof vehicle>): number => stepsFor(it, spans, spansFelt(job)) * (1 + refined);
  const steps = sum(vehicles, stepsOf);
  if (steps > WORK_LIMITS.steps) {
    const { id } = greatestBy(vehicles, stepsOf);
    refuse(
      ["vehicles"],
      `These vehicles on these spans are ${timesAllowed(steps, WORK_LIMITS.steps)}. ${id} takes the most.`,
      "Give coupled vehicles and trains fewer units, rate fewer vehicles in one file, or split the bridge into parts.",
    );
  }
}

function checkFatigue(job: z.output<typeof fatigue>, refuse: Refuse): void {
  const axlesIn = ({ vehicle: name, units }: z.output<typeof part>): number => {
    const id = name.toLowerCase();
    const found =
      job.vehicles.find((it) => it.id.toLowerCase() === id) ?? findRollingStock(libraryId(id)) ?? findTruck(id);
    return units * (found?.axles.length ?? 0);
  };
  const crossings = (job.details ?? job.fatigue?.details ?? []).flatMap((it) => it.crossing ?? []);
  const axles = sum(crossings.flatMap((it) => it.train ?? it).map(axlesIn));
  const events = axles * ((job.girder ? spansFelt(job.girder) : 1) + 2);
  if (events <= WORK_LIMITS.events) return;
  refuse(
    job.details ? ["details"] : ["fatigue", "details"],
    `These crossings run ${grouped(axles)} axles, which is ${timesAllowed(events, WORK_LIMITS.events)}.`,
    "Run shorter trains, or put fewer details in one file.",
  );
}

/** Refuses a checked bridge file whose lists are each within their limits, but would together take minutes. */
export function checkWorkload(checked: unknown, file: YamlFile): void {
  const refuse: Refuse = (path, message, remedy) => {
    throw faultAt(file.locate(path), message, remedy);
  };
  const [rated, evaluated] = [checkedAgainst(rating, checked).data, checkedAgainst(fatigue, checked).data];
  if (rated) checkRating(rated, refinedMembers(checked), refuse);
  if (evaluated) checkFatigue(evaluated, refuse);
}
