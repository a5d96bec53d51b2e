import { GEOMETRY } from "../../../calc/citation.ts";
import { itemAt } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as lrfd from "../../../provisions/aashto/lrfd-steel.ts";
import type { WebPlate } from "../../steel-beam/section.ts";
import type { Shape } from "../../steel-beam/shape.ts";
import { flangeLeft, thinnestWeb } from "../model/section.ts";

/* The strength of a web with no stiffeners. */

const E = lrfd.ELASTIC_MODULUS;

export function shearOf({ depth: D, thickness: t_w, area: A_w }: WebPlate, F_y: Term): Term {
  return lrfd.nominalShear({
    F_y,
    A_w,
    C_v: lrfd.shearBuckling({ lambda_v: lrfd.shearSlenderness({ D, t_w, E, F_y }) }),
  });
}

export type EndCheck = "web yielding" | "web crippling";

/** Over a bearing, with the thinnest web and the thinnest bottom flange of any of the `shapes` near it. */
export function endStrength(check: EndCheck, shapes: readonly Shape[], F_y: Term, bearingLength: number): Term {
  const { depth, flanges } = itemAt(shapes, 0).base;
  const size = (symbol: string, title: string, value: number): Term => given(symbol, title, value, "size", GEOMETRY);
  const least = (of: (shape: Shape) => number): number => Math.min(...shapes.map(of));
  const t_w = size(
    "t_w",
    "Least thickness of the web near the bearing",
    least((it) => thinnestWeb(it)),
  );
  const t_f = size(
    "t_f",
    "Mean thickness of the bottom flange there",
    least((it) => flangeLeft(it, "bottom")),
  );
  const N = given("N", "Length of the bearing, up to the girder's depth", Math.min(bearingLength, depth), "size");
  if (check === "web yielding") return lrfd.webYielding({ k: t_f, N, F_y, t_w });
  const k_N = lrfd.bearingTerm({ N, d: size("d", "Depth of the girder", depth) });
  const t_f0 = size("t_f0", "Thickness of the flange as built", flanges.bottom.thickness);
  return lrfd.factoredCrippling({ phi_w: lrfd.PHI_CRIPPLING, R_n: lrfd.webCrippling({ t_w, t_f, t_f0, k_N, E, F_y }) });
}
