import { statics } from "../shorthand.ts";

/* The weight of a whole simple span, for the bent under it. B is the deck's width, square to the road. */

export const alikeLoad = statics("Girders", "w_G", "N * w", "lineLoad");
export const bothRailings = statics("Railings and curbs", "w_R", "2 * q_r", "lineLoad");
export const wholeSurface = statics("Asphalt and other load", "w_S", "B * (gamma_a * t_a + q)", "lineLoad");
