import { supportsOf } from "../../../analysis/beam.ts";
import { adjacentPairs, itemAt, lastOf, type NonEmpty, sum } from "../../../calc/lists.ts";
import { countOf } from "../../../calc/words.ts";
import type { Fault } from "../../../input/fields.ts";
import type { Path } from "../../../input/yaml.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import { GivenForces } from "../../../rating/given-forces.ts";
import { AREMA_METHOD } from "../../../rating/methods/arema.ts";
import { withStandardFirst } from "../../../rating/run.ts";
import { checkCoverPlates } from "../../steel-beam/beam.ts";
import type { SteelFinding } from "../../steel-beam/findings.ts";
import type { ShapeNotes } from "../../steel-beam/named-shapes.ts";
import { hasAngles } from "../../steel-beam/schema.ts";
import type { Piece } from "../model/piece.ts";
import { checkConnections } from "./check-connections.ts";
import { isFastened } from "./connections.ts";
import { BEAM_KEYS, type BeamKeys, GIVEN_CONVENTION, type SteelFile, type ThroughGirderFile } from "./keys.ts";
import { type BeamGroup, beamsUnderDeck, placesOf } from "./under-deck.ts";

/** The floor system of a through girder. */
export interface Floor extends Pick<ThroughGirderFile, "stringers" | "floorbeams"> {
  readonly isFrame: boolean;
  readonly underDeck: BeamGroup;
  /** For each span, the position of each panel point from the span's start. */
  readonly points: readonly NonEmpty<number>[];
}

/** A steel bridge file, checked. */
export interface SteelBridge {
  readonly file: SteelFile;
  readonly floor: Floor | undefined;
  readonly pieces: readonly Piece[];
  /** Cooper E80 is first. */
  readonly vehicles: readonly NamedVehicle[];
  /** The girders of a deck span, or the stringers of a floor, that share the track's load. */
  readonly underDeck: BeamGroup;
  readonly found: readonly SteelFinding[];
  readonly notInspected: readonly SteelFinding[];
  /** Whether any finding is more than a note. */
  readonly isInspected: boolean;
  readonly given: GivenForces;
  readonly shapeNotes: ShapeNotes;
}

type Changes = { readonly [key in keyof BeamKeys]?: BeamKeys[key] | undefined };
/** A member's keys, and the place in the file of each set that gave them. Later sets win. */
type Sources = NonEmpty<readonly [Path, Changes]>;

/** Panels may miss their span by this much, in inches, as taped lengths do. */
const PANEL_SLACK = 1;

function keysOf(file: SteelFile, sources: Sources, name: string, length: number, fault: Fault): BeamKeys {
  const sourceOf = (key: keyof BeamKeys): Sources[number] =>
    sources.findLast(([, it]) => it[key] !== undefined) ?? sources[0];
  const keys = Object.fromEntries(BEAM_KEYS.map((key) => [key, sourceOf(key)[1][key]])) as BeamKeys;
  const pathTo = (key: keyof BeamKeys): Path => [...sourceOf(key)[0], key];
  checkCoverPlates({ name, length, keys }, (path, ...rest) => fault([...pathTo("coverPlates"), ...path], ...rest));
  if (hasAngles(keys.section) && !isFastened(keys)) {
    fault(
      pathTo("construction"),
      `is ${keys.construction}, and the section is built up with angles.`,
      "Use riveted or bolted.",
    );
  }
  const isUnderTies = sources[0][0][0] === ("stringers" in file ? "stringers" : "girders");
  checkConnections(keys, isUnderTies, file.rivets, ([key, ...path], ...rest) =>
    fault([...pathTo(key as keyof BeamKeys), ...path], ...rest),
  );
  return keys;
}

function girderPieces(file: SteelFile, floor: Floor | undefined, fault: Fault): Piece[] {
  const { spans, girders } = file;
  const exceptions = girders.exceptions.map((it, i) => [["girders", "exceptions", i] as Path, it] as const);
  for (const [path, { span, girder = [] }] of exceptions) {
    if (Math.max(...span) > spans.length)
      fault([...path, "span"], `names span ${Math.max(...span)}.`, `The bridge has ${countOf(spans.length, "span")}.`);
    if (Math.max(...girder) > girders.count)
      fault([...path, "girder"], `names girder ${Math.max(...girder)}.`, `A span has ${girders.count} girders.`);
  }
  const points = floor?.points ?? spans.map((length): NonEmpty<number> => [0, length]);
  return points.flatMap((panelPoints, span) =>
    placesOf(girders).map((offset, line): Piece => {
      const own = exceptions.filter(([, it]) => it.span.includes(span + 1) && (it.girder?.includes(line + 1) ?? true));
      const [member, length] = [`span ${span + 1} girders`, lastOf(panelPoints)];
      const keys = keysOf(file, [[["girders"], girders], ...own], `the ${member}`, length, fault);
      return {
        name: `span ${span + 1} girder ${line + 1}`,
        member,
        element: "girder",
        ...{ span, panel: 0, line, panelPoints, station: 0, offset, length, keys, losses: [] },
      };
    }),
  );
}

function floorOf(file: ThroughGirderFile, fault: Fault): Floor {
  const { spans, panels, stringers, floorbeams, girders } = file;
  if (panels.length !== 1 && panels.length !== spans.length) {
    fault(
      ["panels"],
      `has ${countOf(panels.length, "item")} for ${countOf(spans.length, "span")}.`,
      "Give one for all spans, or one for each.",
    );
  }
  if (file.floorModel === "frame" && stringers.spacings)
    fault(
      ["stringers", "spacings"],
      "does not go with the frame, which has one line of stringers under each rail.",
      "Use floorModel: simple.",
    );
  if (stringers.spacing >= girders.spacing)
    fault(
      ["stringers", stringers.spacings ? "spacings" : "spacing"],
      "puts the stringers outside the girders.",
      "Check both spacings.",
    );
  if (file.floorModel === "frame" && stringers.count % 2 === 1) {
    fault(
      ["stringers", "count"],
      "is odd, and the frame has one line of stringers under each rail.",
      "Use floorModel: simple.",
    );
  }
  const points = spans.map((L, span): NonEmpty<number> => {
    const written = panels[span] ?? itemAt(panels, 0);
    const lengths = typeof written === "number" ? Array<number>(written).fill(L / written) : written;
    const total = sum(lengths);
    if (Math.abs(total - L) > PANEL_SLACK) {
      fault(
        ["panels", Math.min(span, panels.length - 1)],
        `does not add up to span ${span + 1}.`,
        "Measure the end panels to the centers of the bearings.",
      );
    }
    return [0, ...supportsOf(lengths.map((it) => (it * L) / total)).slice(1, -1), L];
  });
  return {
    stringers,
    floorbeams,
    points,
    underDeck: beamsUnderDeck(file.deck, stringers, (path, ...rest) => fault(["stringers", ...path], ...rest)),
    isFrame: file.floorModel === "frame",
  };
}

function floorPieces(file: ThroughGirderFile, floor: Floor, fault: Fault): Piece[] {
  const { stringers, floorbeams, endFloorbeams = {}, girders } = file;
  return floor.points.flatMap((panelPoints, span) => {
    const start = `span ${span + 1}`;
    const ofPanel = ([station, end]: [number, number], panel: number): Piece[] => {
      const length = end - station;
      const keys = keysOf(file, [[["stringers"], stringers]], "a stringer", length, fault);
      return placesOf(stringers).map((offset, line) => {
        const name = `${start} panel ${panel + 1} stringer ${line + 1}`;
        const place = { span, panel, line, panelPoints, station, offset };
        return { name, member: `${start} stringers`, element: "stringer", ...place, length, keys, losses: [] };
      });
    };
    const floorbeam = (panel: number, changes?: Changes): Piece => {
      const sources: Sources = [
        [["floorbeams"], floorbeams],
        [["endFloorbeams"], changes ?? {}],
      ];
      const keys = keysOf(file, sources, "a floorbeam", girders.spacing, fault);
      const [name, member] = [`${start} floorbeam ${panel + 1}`, `${start} ${changes ? "end " : ""}floorbeams`];
      const place = { span, panel, line: 0, panelPoints, station: itemAt(panelPoints, panel), offset: 0 };
      return { name, member, element: "floorbeam", ...place, length: girders.spacing, keys, losses: [] };
    };
    return [
      ...adjacentPairs(panelPoints).flatMap(ofPanel),
      ...panelPoints.slice(2).map((_, i) => floorbeam(i + 1)),
      ...(endFloorbeams === "none" ? [] : [0, panelPoints.length - 1].map((panel) => floorbeam(panel, endFloorbeams))),
    ];
  });
}

/** The bridge as built. It makes the checks across keys, once the named sections have been looked up. */
export function steelBridge(file: SteelFile, shapeNotes: ShapeNotes, fault: Fault): SteelBridge {
  const floor = "stringers" in file ? floorOf(file, fault) : undefined;
  const pieces = [
    ...(floor && "stringers" in file ? floorPieces(file, floor, fault) : []),
    ...girderPieces(file, floor, fault),
  ];
  const vehicles = withStandardFirst(AREMA_METHOD, file.vehicles);
  const underDeck =
    floor?.underDeck ??
    beamsUnderDeck(file.deck, file.girders, (path, ...rest) => fault(["girders", ...path], ...rest));
  const members = new Map(pieces.map(({ member }) => [member, ["moment", "shear", "deflection"] as const]));
  const given = new GivenForces(
    file.givenEffects,
    {
      members,
      vehicles: vehicles.map((it) => it.id),
      hasRepair: file.repair !== undefined,
      convention: GIVEN_CONVENTION,
    },
    fault,
  );
  return {
    file,
    floor,
    pieces,
    vehicles,
    underDeck,
    given,
    shapeNotes,
    found: [],
    notInspected: [],
    isInspected: false,
  };
}
