import type { Citation, Source } from "../../calc/citation.ts";
import { ownText } from "../sources.ts";

export const CFRP_FATIGUE: Source = {
  label: "SSRL 2016/1",
  reference:
    "K. Pough and G. S. Prinz, Development of Pre-Stressed CFRP Fatigue Retrofits for Common Steel Bridge " +
    "Connections, Steel Structures Research Laboratory, University of Arkansas, 2016.",
};

/** A method as the CFRP fatigue report gives it. */
export const cfrpReport = (place: string): Citation => ownText(CFRP_FATIGUE, place);
