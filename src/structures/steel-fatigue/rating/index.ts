import type { Display, Measured } from "../../../calc/display.ts";
import { type Goodman, goodmanOf } from "./goodman.ts";
import { type Life, lifeOf } from "./life.ts";
import type { Detail, Fatigue } from "../model/index.ts";

export interface Evaluation {
  readonly detail: Detail;
  readonly life: Life | undefined;
  readonly goodman: Goodman | undefined;
}

export const hasLife = (it: Evaluation): it is Evaluation & { readonly life: Life } => it.life !== undefined;

/** Every detail, the most damaged first: by the damage of a day if all have traffic, and otherwise of a passage. */
export function evaluate({ input, details, strengths }: Fatigue, display: Display): Evaluation[] {
  const byDay = details.every((it) => it.traffic ?? !it.counted);
  const rate = ({ life, detail }: Evaluation): number =>
    life ? life.inService.damage.value * (byDay && detail.traffic ? detail.traffic.perDay : 1) : -1;
  return details
    .map((detail) => ({
      detail,
      life: detail.counted && lifeOf(detail, detail.counted, input, display),
      goodman: strengths && goodmanOf(detail, strengths, input),
    }))
    .sort((a, b) => rate(b) - rate(a));
}

export function valuesOf({ strengths }: Fatigue, ranked: readonly Evaluation[]): Record<string, Measured> {
  const entries = ranked.flatMap(({ detail, life, goodman }, index) => {
    const { safety, shift, prestress, remedy } = goodman?.design ?? {};
    const none: Measured | undefined =
      remedy === "none needed" && detail.input.retrofit ? { value: 0, measure: "force" } : undefined;
    const values: Record<string, Measured | undefined> = {
      rank: life && { value: index + 1, measure: "number" },
      damagePerPassage: life?.asGiven.damage,
      serviceDamage: life?.inService.damage,
      cyclesPerPassage: life?.asGiven.cycles,
      largestRange: life?.largest,
      effectiveRange: life?.inService.range,
      resistance: life?.finite?.resistance,
      totalLife: life?.years?.total,
      remainingLife: life?.years?.remaining,
      safetyFactor: safety,
      meanShift: remedy === "lower the amplitude" ? undefined : shift,
      prestressForce: prestress?.force ?? none,
      jackingForce: prestress?.jacking ?? none,
      stripStress: prestress?.strip?.stress,
    };
    return Object.entries(values).map(([name, value]) => [`${detail.id}.${name}`, value] as const);
  });
  const common = Object.entries({
    enduranceLimit: strengths?.S_e,
    amplitudeLimit: ranked.find((it) => it.goodman)?.goodman?.limit,
  });
  return Object.fromEntries([...common, ...entries].flatMap(([name, value]) => (value ? [[name, value]] : [])));
}
