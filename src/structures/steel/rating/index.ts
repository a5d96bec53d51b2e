import { within } from "../../../calc/error.ts";
import { type NonEmpty, nonEmpty } from "../../../calc/lists.ts";
import { COOPER_E80, type NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import type { DecidedRun } from "../../../rating/answer.ts";
import { AREMA_METHOD, type RailwayLocation } from "../../../rating/methods/arema.ts";
import { rateCheck } from "../../../rating/run.ts";
import { lazily, type MemberCheck, type SpeedEffect } from "../../../rating/structure.ts";
import type { Condition, Rating } from "../../../report/rating.ts";
import { governing, lowest } from "../../../report/select.ts";
import type { SectionStretch } from "../model/index.ts";
import { type Force, FORCES, type Piece, type SteelElement } from "../model/piece.ts";
import { OPTIONAL_PARTS } from "../schema/connections.ts";
import { bearingStiffeners, endConnections } from "./ends.ts";
import { type PartLocations, plateBolts } from "./fasteners.ts";
import { flangeRivets } from "./flange-rivets.ts";
import {
  bendingLocations,
  builtStretchAt,
  deflectionLocation,
  type MemberInCondition,
  shearLocations,
  type StressLocation,
  stretchesToRate,
} from "./locations.ts";
import { type AnalyzedPiece, findMember, type Member, type SteelSpans } from "./members.ts";

/** What the sheets of a steel bridge are made from. */
export interface RatedSteel extends DecidedRun, SteelSpans {
  readonly speed: number;
  readonly bySpeed: SpeedEffect;
}

export const CHECKS = { moment: "bending", shear: "shear" } as const;
const LOCATIONS = { moment: bendingLocations, shear: shearLocations } as const;

/** A part that only some members have, and its checks. */
interface RatedPart {
  readonly name: string;
  readonly element: string;
  checksIn(piece: Piece): readonly (keyof PartLocations)[];
  /** None in a piece that lacks the part. */
  locations(rated: MemberInCondition, piece: AnalyzedPiece): PartLocations;
}

const [RIVETS, CONNECTIONS, STIFFENERS] = OPTIONAL_PARTS;
const OF_RIVETS = ["shear", "bearing"] as const;

const RATED_PARTS: readonly RatedPart[] = [
  { ...RIVETS, locations: flangeRivets, checksIn: ({ keys }) => (keys.flangeRivets ? OF_RIVETS : []) },
  { ...CONNECTIONS, locations: endConnections, checksIn: ({ keys }) => (keys.endConnection ? OF_RIVETS : []) },
  {
    ...STIFFENERS,
    locations: bearingStiffeners,
    checksIn: ({ keys: { bearingStiffeners: own } }) =>
      own ? ["compression", ...(own.rivets ? OF_RIVETS : (["bearing"] as const))] : [],
  },
  { name: "plate bolts", element: "bolt", locations: plateBolts, checksIn: ({ bolted }) => (bolted ? ["shear"] : []) },
];

export const elementsOf = ({ members }: RatedSteel): SteelElement[] => [...new Set(members.map((it) => it.element))];

/** Every place in a piece where a force is rated. */
export function locationsOf(rated: MemberInCondition, piece: AnalyzedPiece, force: Force): StressLocation[] {
  return stretchesToRate(piece, rated.condition).flatMap((it) => LOCATIONS[force](rated, piece, it));
}

/** The places in one stretch. A corroded one is also checked on its section as built, so that no loss raises it. */
export function locationsIn(
  rated: MemberInCondition,
  piece: AnalyzedPiece,
  force: Force,
  stretch: SectionStretch,
): StressLocation[] {
  const sections = new Set([stretch.section, builtStretchAt(piece, stretch).section]);
  return [...sections].flatMap((section) => LOCATIONS[force](rated, piece, { ...stretch, section }));
}

export function memberIn(
  { bridge, display }: Pick<RatedSteel, "bridge" | "display">,
  member: Member,
  condition: Condition,
): MemberInCondition {
  return { member, condition, forces: bridge.given.in(condition), display };
}

/**
 * A member in bending and shear, and the parts of it that are described, at every location in any of its pieces.
 * The locations are found when they are asked for.
 */
export function strengthChecks({ name, element, pieces }: Member, inCondition: () => MemberInCondition): MemberCheck[] {
  let known: MemberInCondition | undefined;
  const inEachPiece = <T>(find: (rated: MemberInCondition, piece: AnalyzedPiece) => T | T[]): T[] => {
    const rated = (known ??= inCondition());
    return rated.member.pieces.flatMap((piece) => find(rated, piece));
  };
  const checkOf = (member: string, element: string, check: string, locations: () => RailwayLocation[]): MemberCheck =>
    lazily(member, element, check, () => within(`${member}, ${check}`, locations));
  const ofParts = RATED_PARTS.flatMap((part) => {
    let all: PartLocations[] | undefined;
    return [...new Set(pieces.flatMap(({ piece }) => part.checksIn(piece)))].map((check) =>
      checkOf(`${name.replace(/s$/, "")} ${part.name}`, part.element, check, () =>
        (all ??= inEachPiece(part.locations)).flatMap((it) => it[check] ?? []),
      ),
    );
  });
  return [
    ...FORCES.map((force) =>
      checkOf(name, element, CHECKS[force], () => inEachPiece((...place) => locationsOf(...place, force))),
    ),
    ...ofParts,
  ];
}

export function deflectionCheck(rated: MemberInCondition): MemberCheck {
  const { name: member, element, pieces } = rated.member;
  const locations = pieces.map((piece) => deflectionLocation(rated, piece));
  return { member, element, check: "deflection", locations, canGovern: false };
}

/** A member's normal and maximum ratings at only some of its locations, for a sheet that compares them. */
export function rateLocations(
  rated: MemberInCondition,
  force: Force,
  locations: readonly RailwayLocation[],
  vehicle = COOPER_E80,
): NonEmpty<Rating> {
  const { name: member, element } = rated.member;
  return nonEmpty(
    rateCheck(AREMA_METHOD, { member, element, check: CHECKS[force], locations }, rated.condition, [vehicle]),
  );
}

/** The piece of an element that rates lowest for a vehicle, as the bridge stands. */
export function weakest(
  steel: RatedSteel,
  element: SteelElement,
  force: Force,
  vehicle: NamedVehicle,
): [MemberInCondition, AnalyzedPiece] {
  const condition = steel.currentCondition;
  const { member } = governing(steel.ratings, {
    element,
    check: CHECKS[force],
    condition,
    vehicle: vehicle.id,
    level: "normal",
  });
  const rated = memberIn(steel, findMember(steel, member), condition);
  const trials = rated.member.pieces.map((piece) => ({
    piece,
    factor: rateLocations(rated, force, locationsOf(rated, piece, force), vehicle)[0].factor,
  }));
  return [rated, lowest(trials).piece];
}
