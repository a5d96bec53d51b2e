import { LEAST_PART_IN_PLACE } from "../../provisions/mechanics/net-section.ts";
import type { MissingInput } from "../../rating/gap.ts";

export const BEARING_STRESS: MissingInput = { name: "the girders' Fcp", measure: "stress", low: 335, best: 900 };

export const BEARING_LENGTH: MissingInput = { name: "the length of each bearing", measure: "size", low: 4, best: 24 };

/** Under LRFR, for a girder that has only a class of deterioration. With less than the low value, the girder would be taken out. */
export const PART_LEFT: MissingInput = {
  name: "the strength left in those girders",
  measure: "percent",
  low: LEAST_PART_IN_PLACE,
  best: 1,
};
