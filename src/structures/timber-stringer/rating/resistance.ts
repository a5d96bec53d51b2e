import { required } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import type { TimberEffect } from "../../../provisions/aashto/lrfd-timber.ts";
import type { Level } from "../../../provisions/aashto/rating.ts";
import { momentResistance, shearResistance } from "../../../provisions/aashto/timber-stringers.ts";
import {
  CAPACITY_REDUCTION,
  deterioratedStress,
  type Deterioration,
} from "../../../provisions/colorado/deterioration.ts";
import { LEAST_PART_IN_PLACE, NET_SECTION, reducedStress } from "../../../provisions/mechanics/net-section.ts";
import { adjustedStress } from "../../../provisions/nds/beam-adjustments.ts";
import { atEachLevel } from "../../../rating/methods/aashto-asr.ts";
import type { Situation } from "../../../rating/structure.ts";
import { when } from "../../../report/when.ts";
import { crossReference } from "../../highway/cross-reference.ts";
import { type Capacity, timberCapacity } from "../../highway/timber.ts";
import { BEARING_LENGTH, BEARING_STRESS, PART_LEFT } from "../missing-inputs.ts";
import { isMostlyLost, type NetSection, netSections, partLeft } from "../model/damage.ts";
import type { LoadedGirder } from "../model/index.ts";
import type { Properties } from "../model/properties.ts";
import type { Retrofit } from "../repair/retrofit.ts";
import type { StringerBridge } from "../schema/index.ts";

const reducedBy = (parts: readonly Term[], stress: Term): Term =>
  parts.reduce((F, kappa) => reducedStress({ kappa, F }, { symbol: `${F.symbol}_x` }), stress);

/** The moment or shear that one girder is allowed, with the Colorado report's deterioration and repairs. */
export function allowedOf(
  properties: Properties,
  check: "bending" | "shear",
  deterioration: Deterioration,
  retrofit: Retrofit | undefined,
  parts: readonly Term[] = [],
): Readonly<Record<Level, Term>> {
  const { b, d, S, F_b, F_v } = properties;
  const C = crossReference(check === "bending" ? properties.C_b : properties.C_v, "Materials");
  const kappa = CAPACITY_REDUCTION[deterioration];
  const reduced = (F: Term): Term =>
    deterioration === "none" ? F : deterioratedStress({ kappa, F }, { symbol: `${F.symbol}_kappa` });
  return atEachLevel((level, mark) => {
    const bending = retrofit?.bending(F_b[level], kappa, mark) ?? reduced(F_b[level]);
    const stress =
      check === "bending" ? bending : (retrofit?.shear?.(bending, F_v[level], kappa, mark) ?? reduced(F_v[level]));
    const F = adjustedStress(
      { F: reducedBy(parts, stress), C },
      { symbol: `F'_${check === "bending" ? "b" : "v"}_${mark}` },
    );
    return check === "bending"
      ? momentResistance({ F, S }, { symbol: `M_R_${mark}` })
      : shearResistance({ F, b, d }, { symbol: `V_R_${mark}` });
  });
}

const TAKEN_OUT = given(
  "kappa_out",
  "Taken out, and rated in place at half its strength",
  LEAST_PART_IN_PLACE,
  "number",
  NET_SECTION,
);
const TOO_FEW = given("kappa_out", "Damaged, with too few girders left to take its load", 0, "number", NET_SECTION);

/** The sections where a girder is checked. A girder that is taken out rates no higher than it would with slightly less damage. */
export function sectionsOf({ girder, isLost, model }: LoadedGirder, check: TimberEffect): NetSection[] {
  const { damage, isOut } = girder;
  const { bearingLength } = model.bridge.girders;
  if (isOut && !isLost) return [{ left: TOO_FEW, x: undefined }];
  if (!damage) return [{ left: undefined, x: undefined }];
  return isMostlyLost(damage, bearingLength)
    ? [{ left: TAKEN_OUT, x: undefined }]
    : netSections(damage, check, bearingLength);
}

function notchOf({ girder: { number, width, depth, notch }, layout: { length } }: LoadedGirder): Term[] {
  const size = { width, depth, length };
  const cut = { width, height: notch, length, from: undefined, place: "bottom", isAssumed: false } as const;
  const left = notch > 0 && partLeft({ number, size, built: size }, "shear", [cut]);
  return left ? [{ ...left, symbol: "kappa_n", title: "Part left at the notch" }] : [];
}

/** A bearing's stress and length, if both are given or `assumed`. */
export function bearingOf(
  { girders }: StringerBridge,
  assumed: Situation["assumed"],
): { F: Term; l_b: Term } | undefined {
  const [stress, length] = [
    assumed.get(BEARING_STRESS) ?? girders.timber.Fcp,
    assumed.get(BEARING_LENGTH) ?? girders.bearingLength,
  ];
  if (stress === undefined || length === undefined) return undefined;
  return {
    F: given("F_cp", "Stress in bearing, across the grain", stress, "stress"),
    l_b: given("l_b", "Length of the bearing", length, "size"),
  };
}

/** What a girder can carry at a section that has the part `left`. */
export function capacityOf(
  loaded: LoadedGirder,
  check: TimberEffect,
  left: Term | undefined,
  assumed: Situation["assumed"],
): Capacity {
  const { girder, properties, retrofit, span } = loaded;
  const { bridge } = loaded.model;
  const { type = "sawn", service, factors } = bridge.girders;
  const parts = [...(left ? [left] : []), ...(check === "shear" ? notchOf(loaded) : [])];
  const timber = {
    ...{ b: properties.b, d: properties.d, L: span.L, factors },
    ...{ isWet: service !== "dry", isGlulam: type !== "sawn", isSouthernPine: type === "southern-pine-glulam" },
  };
  if (check === "bearing") {
    const { F, l_b } = required(bearingOf(bridge, assumed), "the bearing's stress and length");
    return timberCapacity(bridge.code, check, reducedBy(parts, F), { ...timber, l_b });
  }
  // So that a finding of severe damage never rates higher than one of moderate damage.
  const deterioration = girder.deterioration === "severe" ? "moderate" : girder.deterioration;
  if (bridge.code === "aashto-asr") return allowedOf(properties, check, deterioration, retrofit, parts);

  const tried = deterioration === "none" ? undefined : assumed.get(PART_LEFT);
  const all = [
    ...parts,
    ...when(tried, given("kappa", "Part left", tried ?? 1, "number")),
    ...(check === "bending" && retrofit?.weakening ? [retrofit.weakening] : []),
  ];
  return timberCapacity(
    bridge.code,
    check,
    reducedBy(all, properties[check === "bending" ? "F_b" : "F_v"].inventory),
    timber,
  );
}
