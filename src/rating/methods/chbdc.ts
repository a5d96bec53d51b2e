import { required } from "../../calc/lists.ts";
import { given, type Term } from "../../calc/term.ts";
import * as code from "../../provisions/chbdc/rating.ts";
import type { Truck } from "../../provisions/vehicles/trucks.ts";
import type { DeadLoad, Method } from "../method.ts";

/** The factors that the engineer chooses. Spanbook has no defaults for them. */
interface EvaluationFactors {
  readonly deadLoadFactors: { readonly timber: number; readonly surface: number };
  readonly liveLoadFactor: number;
  readonly dynamicAllowance: number;
}

export function chbdcMethod({ deadLoadFactors, liveLoadFactor, dynamicAllowance }: EvaluationFactors): Method<Truck> {
  const factors = {
    alpha_t: given("alpha_t", "Load factor, timber", deadLoadFactors.timber, "number"),
    alpha_s: given("alpha_s", "Load factor, surface", deadLoadFactors.surface, "number"),
    alpha_L: given("alpha_L", "Live load factor", liveLoadFactor, "number"),
    I: given("I", "Dynamic load allowance", dynamicAllowance, "number"),
  };
  const factored = (dead: DeadLoad): Term =>
    "DC" in dead
      ? code.factoredDead({ ...factors, D_t: dead.DC, D_s: dead.DW })
      : code.factoredGivenDead({ ...factors, D: dead });
  return {
    name: "Canadian Highway Bridge Design Code (CSA S6), evaluation",
    traffic: "highway",
    levelsOf: () => ["evaluation"],
    rate({ capacity: R, dead, live: L }) {
      const terms = { R, D_f: factored(required(dead, "a dead load")), L_f: code.factoredLive({ ...factors, L }) };
      const factor = code.capacityFactor(terms);
      return { capacity: R, dead: terms.D_f, live: terms.L_f, factor, verdict: () => code.resists(terms) };
    },
    valueName: (subject, _, figure) => `${subject}.${figure}`,
    weightMeasure: "allowedWeight",
    posting: { levelOf: ({ use }) => (use === "legal" ? "evaluation" : undefined), legalGroups: ["cl-625"] },
    assumptions: () => [
      {
        text: "The live load capacity factor is the adjusted resistance less the factored dead load, over the factored live load with its dynamic allowance.",
        clause: code.CAPACITY,
      },
    ],
  };
}
