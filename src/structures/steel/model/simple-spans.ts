import { Beam } from "../../../analysis/beam.ts";
import { type InfluenceLine, ordinate } from "../../../analysis/influence-line.ts";
import { livePeak } from "../../../analysis/span-peak.ts";
import {
  placedLine,
  polygonalLine,
  type Step,
  steppedDeflection,
  throughFloorbeams,
} from "../../../analysis/stepped-beam.ts";
import type { Vehicle } from "../../../analysis/vehicle.ts";
import type { Floor, SteelBridge } from "../schema/index.ts";
import type { Force, Piece } from "./piece.ts";

/**
 * A piece's influence lines: its own share of the effect of a whole axle. The section is measured along the piece,
 * and the axle along the track from the start of the span.
 */
export interface Lines {
  force(force: Force, at: number): InfluenceLine;
  /** Relative to the piece's own supports. */
  deflection(steps: readonly Step[], at: number): InfluenceLine;
  /** The sections where the envelope of moment turns a corner. */
  readonly corners: readonly number[];
  /** Whether that envelope can also peak between them. */
  readonly isCurved: boolean;
  /** The section of a vehicle's greatest moment, where it is known exactly. */
  readonly peak?: ((vehicle: Vehicle) => number) | undefined;
  /** Where along the track a section lies, and the supports to draw beside it. */
  onTrack(at: number): number;
  readonly supports: readonly { readonly x: number; readonly name: string }[];
}

export const simpleSpan = (length: number): Beam => new Beam({ supports: [0, length], continuity: "simple" });
const bearings = (length: number): Lines["supports"] => [0, length].map((x) => ({ x, name: "bearing" }));
const floorbeamMarks = (points: readonly number[]): Lines["supports"] =>
  points.map((x, i) => ({ x, name: `FB ${i + 1}` }));

function underTrack({ length }: Piece, count: number, start: number, supports: Lines["supports"]): Lines {
  const beam = simpleSpan(length);
  return {
    force: (force, at) => placedLine(beam[force](0, at), 1 / count, start),
    deflection: (steps, at) => placedLine(steppedDeflection(steps, at), 1 / count, start),
    corners: [],
    isCurved: true,
    peak: (vehicle) => livePeak(beam, 0, vehicle, "moment").at,
    onTrack: (at) => start + at,
    supports,
  };
}

/** At the very ends, the shear is the whole reaction, with the end floorbeam's load in it. */
function throughGirder({ length, panelPoints: points }: Piece): Lines {
  const beam = simpleSpan(length);
  const half = (line: InfluenceLine): InfluenceLine => placedLine(throughFloorbeams(line, points), 0.5);
  return {
    force: (force, at) =>
      force === "shear" && (at === 0 || at === length) ? placedLine(beam.shear(0, at), 0.5) : half(beam[force](0, at)),
    deflection: (steps, at) => half(steppedDeflection(steps, at)),
    corners: points,
    isCurved: false,
    onTrack: (at) => at,
    supports: bearings(length),
  };
}

/** Where the stringers of each rail meet a floorbeam. */
export function stringerPlaces({ underDeck }: Floor, length: number): [number, number] {
  return [(length - underDeck.spacing) / 2, (length + underDeck.spacing) / 2];
}

function floorbeam({ length, panel, station, panelPoints: points }: Piece, floor: Floor): Lines {
  const [beam, places] = [simpleSpan(length), stringerPlaces(floor, length)];
  const near = points.slice(Math.max(panel - 1, 0), panel + 2);
  const alongTrack = (across: InfluenceLine): InfluenceLine => {
    const effect = (ordinate(across, places[0]) + ordinate(across, places[1])) / 2;
    return polygonalLine(
      near,
      near.map((x) => (x === station ? effect : 0)),
    );
  };
  return {
    force: (force, at) => alongTrack(beam[force](0, at)),
    deflection: (steps, at) => alongTrack(steppedDeflection(steps, at)),
    corners: places,
    isCurved: false,
    onTrack: () => station,
    supports: floorbeamMarks(points),
  };
}

/** Every piece as a simple span, which hands its reactions to the next. */
export function simpleLines({ floor, underDeck }: SteelBridge, piece: Piece): Lines {
  if (!floor) return underTrack(piece, underDeck.count, 0, bearings(piece.length));
  if (piece.element === "girder") return throughGirder(piece);
  if (piece.element === "floorbeam") return floorbeam(piece, floor);
  return underTrack(piece, underDeck.count, piece.station, floorbeamMarks(piece.panelPoints));
}
