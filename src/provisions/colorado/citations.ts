import type { Citation, Source } from "../../calc/citation.ts";
import { COLORADO_TIMBER, ownText, viaReport } from "../sources.ts";

/** A method that is the Colorado report's own. */
export const colorado = (place: string): Citation => ownText(COLORADO_TIMBER, place);

/** A provision, and the place in the Colorado report that confirms it. With no place, it is unchecked. */
export function viaColorado(source: Source, clause: string, place?: string): Citation {
  return viaReport(COLORADO_TIMBER, source, clause, place);
}
