import { searchAbreast } from "../../../analysis/abreast-search.ts";
import {
  type AxleSurface,
  type DeckDefinition,
  DeckGrillage,
  type GirderEffect,
} from "../../../analysis/deck-grillage.ts";
import { truckPositions } from "../../../analysis/lanes.ts";
import { itemAt, required, sum, zip } from "../../../calc/lists.ts";
import { keeping, once, remembered } from "../../../calc/once.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import { mostLoadWithin, truckEffect, type TruckEffect } from "../../highway/effects.ts";
import type { StringerBridge } from "../schema/index.ts";
import type { Span } from "./span.ts";

/** A girder's greatest effect, and the trucks abreast that cause it. */
interface GrillagePeak {
  readonly value: number;
  /** The section's distance from the first support. */
  readonly at: number;
  readonly trucks: readonly { readonly y: number; readonly effect: TruckEffect }[];
}

export const DIVISIONS = 24;
/** Trucks are tried this far apart across the roadway, in inches, as well as at the curbs and over each girder. */
export const STEP = 2;

export const deckModulusOf = ({ deck, girders }: StringerBridge): number =>
  deck.E ?? required(girders.timber.E, "the girders' E");

interface Section {
  readonly at: number;
  readonly surface: AxleSurface;
  /** The surface's rises between two positions, by their indices. They are the same for every truck. */
  rises(from: number, to: number): readonly number[];
}

/** A crossing check, or an edit that leaves the deck and girders alone, rates the same grillage again. */
const searchedBefore = keeping<WeakMap<Truck, Map<string, GrillagePeak>>>(50);

/** One span's grillage under trucks. Girders are counted from 0 among those that it is given. */
export class LoadedGrillage {
  private readonly definition: DeckDefinition;
  private built: DeckGrillage | undefined;
  private readonly bridge: StringerBridge;
  private readonly span: Span;
  private readonly positions: number[];
  /** Each girder's mirror image, on a square span that is alike about the roadway's center. */
  private readonly mirrors: number[] | undefined;
  private readonly sections = new Map<string, Section>();
  private readonly peaks: WeakMap<Truck, Map<string, GrillagePeak>>;

  constructor(bridge: StringerBridge, span: Span, girders: readonly { y: number; rigidity: number }[]) {
    const { deck, skew, road } = bridge;
    const deckRigidity = (deckModulusOf(bridge) * deck.thickness ** 3) / 12;
    const shape = { span: span.L.value, section: span.x.value, divisions: DIVISIONS };
    this.definition = { ...shape, girders, deckRigidity, skew, gauge: road.gauge };
    this.peaks = searchedBefore(JSON.stringify([this.definition, road]), () => new WeakMap());
    this.bridge = bridge;
    this.span = span;
    const isMirrored = zip(girders, girders.toReversed()).every(
      ([{ y, rigidity }, other]) => rigidity === other.rigidity && Math.abs(y + other.y - road.from - road.to) < 1e-6,
    );
    this.mirrors = skew === 0 && isMirrored ? [...girders.keys()].reverse() : undefined;
    this.positions = truckPositions(
      road,
      girders.map(({ y }) => y),
      STEP,
    );
  }

  get grillage(): DeckGrillage {
    return (this.built ??= new DeckGrillage(this.definition));
  }

  peak(effect: GirderEffect, girder: number, truck: Truck): GrillagePeak {
    const mirror = this.mirrors?.[girder] ?? girder;
    if (mirror < girder) {
      const { from, to } = this.bridge.road;
      const peak = this.peak(effect, mirror, truck);
      return { ...peak, trucks: peak.trucks.map((it) => ({ ...it, y: from + to - it.y })).reverse() };
    }
    const known = remembered(this.peaks, truck, () => new Map<string, GrillagePeak>());
    return remembered(known, `${effect} ${girder}`, () => this.search(effect, girder, truck));
  }

  /** Skew makes the two halves of the span differ, so each is then searched. */
  private search(effect: GirderEffect, girder: number, truck: Truck): GrillagePeak {
    const { stations } = this.grillage;
    const L = this.span.L.value;
    const plain = this.span.peak(effect, truck).at;
    const near = effect === "deflection" ? L / 2 : Math.min(plain, L - plain);
    const gaps = stations.map((station) => Math.abs(station - near));
    const nearest = gaps.indexOf(Math.min(...gaps));
    // A girder's moment need not peak where a plain beam's does, so the other sections near the middle are tried too.
    const isOther = (i: number): boolean =>
      effect === "moment" && i !== nearest && itemAt(stations, i) > L / 3 && 2 * i < stations.length;
    const half = [nearest, ...[...stations.keys()].filter(isOther)];
    const indices = new Set(this.bridge.skew === 0 ? half : half.flatMap((i) => [i, stations.length - 1 - i]));

    let best: GrillagePeak | undefined;
    for (const i of indices) best = this.place(this.section(effect, girder, i), effect, truck, best?.value) ?? best;
    return required(best, "a position of the trucks on the grillage");
  }

  /**
   * The worst trucks abreast for one section, each run along the span on its exact line, if they exceed `floor`.
   * A greatest effect is convex in the line, so it rises above a chord by no more than the line does, times the load.
   */
  private place(
    { at, surface, rises }: Section,
    effect: GirderEffect,
    truck: Truck,
    floor = -1,
  ): GrillagePeak | undefined {
    const { positions } = this;
    const { road, skew } = this.bridge;
    const load = mostLoadWithin(truck, this.span.L.value + road.gauge * Math.abs(Math.tan(skew)));
    const run = once((y: number) => truckEffect(surface.line(y), truck, effect));
    const bounded = { at: (i: number): number => run(itemAt(positions, i)).value, rises, load };
    const trucks = searchAbreast(road, positions, bounded, floor).map((y) => ({ y, effect: run(y) }));
    if (trucks.length === 0) return undefined;
    // A second truck that was tried for its ceiling may turn out to add nothing.
    const acting = trucks.filter((it) => it.effect.value > 0);
    const value = sum(acting, (it) => it.effect.value);
    return { value, at, trucks: acting.length > 0 ? acting : trucks.slice(0, 1) };
  }

  private section(effect: GirderEffect, girder: number, index: number): Section {
    const key = `${effect} ${girder} ${index}`;
    const known = this.sections.get(key);
    if (known) return known;
    const surface = this.grillage.surface(effect, girder, index);
    const { positions } = this;
    const risesFrom = once((from: number) =>
      once((to: number) =>
        surface.rises(positions.slice(from + 1, to), itemAt(positions, from), itemAt(positions, to)),
      ),
    );
    const at = itemAt(this.grillage.stations, index);
    const section: Section = { at, surface, rises: (from, to) => risesFrom(from)(to) };
    this.sections.set(key, section);
    return section;
  }
}
