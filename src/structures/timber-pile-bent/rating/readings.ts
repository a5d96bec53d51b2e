import { type NonEmpty, required } from "../../../calc/lists.ts";
import { AASHTO_ASR } from "../../../rating/methods/aashto-asr.ts";
import { rateCheck } from "../../../rating/run.ts";
import { isLopsided } from "../model/decay.ts";
import type { Bent, Reading } from "../schema/index.ts";
import { columnOf } from "./capacity.ts";
import { pileChecks, type PileState, type RatedReading } from "./index.ts";

/** The report's reading first, and then each lower one that applies, for the piles that carry load. */
export function readingsOf(bent: Bent, all: readonly PileState[]): NonEmpty<RatedReading> {
  const states = all.filter(({ isSpanned }) => !isSpanned);
  const rated = (title: string, reading: Reading): RatedReading => ({
    title,
    ratings: states.flatMap((state) => {
      const { pile, condition, decay } = state;
      const column = columnOf({ ...bent, reading }, pile, decay);
      const eccentric = pileChecks(bent, { ...state, column }).find(({ check }) => check === "compression-bending");
      return rateCheck(AASHTO_ASR, required(eccentric, "the eccentric check"), condition, bent.trucks.slice(0, 1));
    }),
  });
  const hasLopsided = states.some(({ decay }) => isLopsided(decay));
  return [
    rated("Live stress", { amplifiesByTotal: false, takesRealShape: false }),
    rated("Total stress", { amplifiesByTotal: true, takesRealShape: false }),
    ...(hasLopsided ? [rated("Total stress, real shape", { amplifiesByTotal: true, takesRealShape: true })] : []),
  ];
}
