import { consistOf } from "../analysis/consist.ts";
import { type Train, trainOf, type Vehicle } from "../analysis/vehicle.ts";
import { type Display, unitText } from "../calc/display.ts";
import { adjacentPairs, zip } from "../calc/lists.ts";
import { arrow, dimensionChain, tagRow, uniformLoad } from "./drafting.ts";
import { circle, label, segment, SHEET_WIDTH, svg } from "./svg.ts";

/** The pixels to an inch at which a Cooper train fills the sheet. Shorter vehicles are drawn no larger than this. */
const LARGEST_SCALE = 0.55;

/** With more units than this, the figures of a train would run together. */
const MOST_UNITS = 4;

/** A coupled vehicle is shown as a pair, and a train by one unit from each of its first few groups. */
function drawnTrain(vehicle: Vehicle): Train {
  const head = vehicle.consist?.slice(0, MOST_UNITS).map((part) => ({ ...part, units: 1 }));
  return head ? trainOf(consistOf(head)) : trainOf(vehicle, vehicle.coupling ? 2 : 1);
}

/** A load diagram: axle loads above and spacings below, traveling to the left. */
export function vehicleDiagram(vehicle: Vehicle, name: string, display: Display): string {
  const { loads, offsets, trailing } = drawnTrain(vehicle);
  const stations = trailing ? [...offsets, trailing.offset] : offsets;
  const [left, tail] = [34, trailing ? 52 : 16];
  const size = Math.min(LARGEST_SCALE, (SHEET_WIDTH - left - tail) / Math.max(...stations, 1));
  const xs = stations.map((offset) => left + offset * size);
  const end = Math.max(...xs) + tail - 2;
  const [rail, chain] = [56, 76];
  const heaviest = Math.max(...loads);

  const spacings = adjacentPairs(stations).map(([from, to]) => to - from);
  const axles = zip(loads, xs);
  const parts = [
    segment([left - 12, rail], [end, rail], "outline"),
    ...axles.flatMap(([load, x]) => [
      circle([x, rail - 5], 5, "wheel"),
      arrow([x, rail - 11], 10 + (12 * load) / heaviest),
    ]),
    ...tagRow(
      axles.map(([value, x]) => ({ x, text: display.bare({ value, measure: "force" }) })),
      rail - 36,
    ),
    label([0, rail - 36], unitText(display.unit("force")), "start", "faint"),
  ];
  if (spacings.length > 0) {
    const texts = spacings.map((value) => display.bare({ value, measure: "distance" }));
    parts.push(
      ...dimensionChain(xs, chain, rail + 3, texts),
      label([0, chain - 3], unitText(display.unit("distance")), "start", "faint"),
    );
  }
  if (trailing) {
    const text = display.text({ value: trailing.load, measure: "lineLoad" });
    parts.push(...uniformLoad(Math.max(...xs), end, rail, 16), label([end, rail - 20], text, "end"));
  }
  return svg(SHEET_WIDTH, chain + 14, `Axle loads and spacings of ${name}`, parts);
}
