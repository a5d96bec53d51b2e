import type { Display } from "../../calc/display.ts";
import { listOf } from "../../calc/words.ts";
import { serious, type Warning } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import type { Evaluation } from "./rating/index.ts";
import type { Goodman } from "./rating/goodman.ts";
import { isNearlyUsedUp } from "./rating/life.ts";

/** Why no strip will do, for a case whose remedy is to lower the amplitude. */
export function noPrestressText({ design, limit }: Goodman, display: Display): string {
  return design.reach.passes
    ? "The steel yields in compression, which prestress would make worse. The amplitude or the compression must come down."
    : `No prestress is enough. The amplitude must come down from ${display.text(design.amplitude)} to ${display.text(limit)} or less.`;
}

/** The least that a record holds, in seconds or in passages, to be taken for all of the traffic. */
const LONG_RECORD = { duration: 7 * 86_400, passages: 1000 };

/** Why a detail's loading may not represent the traffic, so that its life may be far too long. */
export function loadingWarnings({ detail: { counted }, life }: Evaluation): string[] {
  const { record, crossing } = counted ?? {};
  const isShort =
    record && (record.duration ?? 0) < LONG_RECORD.duration && (record.input.passages ?? 1) < LONG_RECORD.passages;
  return [
    ...when(
      isShort && life?.isUnlimited,
      "The stress record is too short to show an unlimited life, which needs the heaviest loads that ever cross. Record a week of traffic, or 1,000 passages.",
    ),
    ...(crossing?.parts ?? [])
      .filter((it) => it.isLoneCar)
      .map(
        ({ vehicle }) =>
          `Each passage has only one ${vehicle.name}, and a train of them may do far more damage. Give units.`,
      ),
  ];
}

function lifeWarnings({ life }: Evaluation, display: Display): string[] {
  if (!life?.years) return [];
  const { total, remaining } = life.years;
  if (remaining.value === 0)
    return [`The fatigue life of ${display.text(total)} is used up. Inspect the detail for cracks.`];
  if (isNearlyUsedUp(life))
    return [`Only ${display.text(remaining)} of fatigue life is left. Inspect the detail for cracks.`];
  return life.finite?.check.passes
    ? []
    : [`The detail fails the finite-life check, and has ${display.text(remaining)} left.`];
}

function goodmanWarnings({ goodman, detail }: Evaluation, display: Display): string[] {
  if (!goodman) return [];
  const { remedy, prestress, safety } = goodman.design;
  return [
    remedy === "lower the amplitude" && noPrestressText(goodman, display),
    remedy === "lower the mean" &&
      !prestress &&
      `The detail fails the Goodman check, with a factor of safety of ${display.text(safety)}, and has no retrofit.`,
    prestress &&
      prestress.farFace.value > 0 &&
      `The CFRP strip adds ${display.text(prestress.farFace)} of tension to the web's other face, which is not checked for fatigue. Check any weld there before the strip is fitted.`,
    prestress &&
      !prestress.strip &&
      "The stress in the CFRP strip is not checked, because the bridge file does not describe the strip.",
    prestress?.strip?.check.passes === false && "The CFRP strip is overstressed. Use a larger or stronger strip.",
    prestress?.yieldAtJacking.passes === false &&
      "Until the prestress has relaxed, the web is past the yield line in compression. Stress the strip in stages, never above the force needed after losses.",
    detail.isCorrosive &&
      "Steel has no endurance limit in a corrosive setting. The Goodman check holds only once the detail is cleaned and protected.",
  ].filter((it) => typeof it === "string");
}

export function fatigueWarnings(ranked: readonly Evaluation[], display: Display): Warning[] {
  const undated = ranked.filter(({ life }) => life && !life.isUnlimited && !life.years).map((it) => it.detail.id);
  return [
    ...ranked.flatMap((it) => {
      const sentences = [...lifeWarnings(it, display), ...loadingWarnings(it), ...goodmanWarnings(it, display)];
      return sentences.length > 0 ? serious(`Detail ${it.detail.id}: ${sentences.join(" ")}`) : [];
    }),
    ...when(
      undated.length,
      `The fatigue life of ${listOf(undated)} is finite, but cannot be stated in years, because no traffic is given.`,
    ),
    ...new Set(ranked.flatMap((it) => it.detail.counted?.record?.warnings ?? [])),
  ];
}
