import type { z } from "zod";
import { Beam, supportsOf } from "../../../analysis/beam.ts";
import { itemAt, sum } from "../../../calc/lists.ts";
import { feetAndInches } from "../../../calc/numbers.ts";
import { given } from "../../../calc/term.ts";
import { countOf, listOf } from "../../../calc/words.ts";
import type { girder as girderSchema } from "../schema/loading.ts";
import type { Host } from "./crossing.ts";

/** Places details on the one girder of a `steel-fatigue` file. */
export function placeOnGirder(girder: z.output<typeof girderSchema> | undefined): Host["place"] {
  return ({ at, member }, refuse) => {
    if (!girder) return refuse([], "A crossing needs a girder.", "Add girder, with spans, sectionModulus and share.");
    if (member !== undefined) refuse(["member"], "This file has one girder, and no named members.", "Remove member.");
    const { spans, continuity, sectionModulus, share } = girder;
    const supports = supportsOf(spans);
    const span = supports.findIndex((x, i) => i > 0 && at <= x + 1e-6) - 1;
    if (span < 0) {
      refuse(["at"], `The detail is beyond the girder, which is ${feetAndInches(sum(spans))} long.`, "Check at.");
    }
    return {
      moment: new Beam({ supports, continuity }).moment(
        span,
        Math.min(at - itemAt(supports, span), itemAt(spans, span)),
      ),
      share: given("g", "The girder's share of each axle", share, "percent"),
      sectionModulus: given("S", "Section modulus", sectionModulus, "sectionModulus"),
      describe: (display) =>
        `a girder with ${countOf(spans.length, `${continuity} span`)} of ` +
        listOf(spans.map((value) => display.text({ value, measure: "length" }))),
    };
  };
}
