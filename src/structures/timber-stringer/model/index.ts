import type { Display } from "../../../calc/display.ts";
import type { Arguments } from "../../../calc/formula.ts";
import { greatestBy, groupBy, mapNonEmpty, nonEmpty, type NonEmpty, required } from "../../../calc/lists.ts";
import { once, remembered } from "../../../calc/once.ts";
import { given, type Term } from "../../../calc/term.ts";
import { stiffenedFraction } from "../../../provisions/aashto/wheel-loads.ts";
import { stiffnessRatio } from "../../../provisions/colorado/retrofit-options.ts";
import { HS20, type Truck } from "../../../provisions/vehicles/trucks.ts";
import type { Method as RatingMethod } from "../../../rating/method.ts";
import { AASHTO_ASR } from "../../../rating/methods/aashto-asr.ts";
import type { Condition } from "../../../report/rating.ts";
import { crossReference } from "../../highway/cross-reference.ts";
import { deadLoadOf, type LineLoads } from "../../highway/dead-load.ts";
import { greatest } from "../../highway/greatest.ts";
import { arrangementsFor, everyGirder, placed, placeName } from "../../highway/layout.ts";
import { numbered } from "../../highway/numbers.ts";
import type { Retrofit } from "../repair/retrofit.ts";
import type { StringerBridge } from "../schema/index.ts";
import type { Method } from "../schema/keys.ts";
import { equalLanes, factorsOf, lanesOf, methodsFor, type Place } from "./distribution.ts";
import { LoadedGrillage } from "./grillage.ts";
import { type Girder, type GirderLayout, girderNumbered, type GirderState, layoutsOf } from "./layout.ts";
import { greatestDemand, GRILLAGE, grillageLoad, laneLoad, type LiveLoad, wheelLineLoad } from "./live-load.ts";
import { type GirderSize, modulusOf, type Properties, propertiesOf } from "./properties.ts";
import { Span } from "./span.ts";

/** Girders that are alike in strength and in load, in one condition. */
export interface LoadedGirder {
  /** "girders 3 to 6 of span 2" */
  readonly name: string;
  /** The first of the girders. */
  readonly girder: Girder;
  readonly layout: GirderLayout;
  readonly span: Span;
  readonly properties: Properties;
  readonly retrofit: Retrofit | undefined;
  readonly deadLoad: LineLoads;
  readonly live: LiveLoad;
  /** The grillage is run only at the sections where a sound girder is rated. Elsewhere, the code's share is a floor. */
  readonly byCode: LiveLoad | undefined;
  /** Whether it is taken out for its neighbors. It is still rated in place, so that worse damage never rates higher. */
  readonly isLost: boolean;
  readonly model: Model;
  readonly rated: Case;
}

/** What is rated: a condition, with the repair that it has, by one method of distribution. */
export interface Case {
  readonly condition: Condition;
  readonly retrofit?: Retrofit | undefined;
  /** Without it, the bridge file's. */
  readonly method?: Method;
}

/** Girders with the same `key` have the same load. */
interface KeyedLoad {
  readonly live: LiveLoad;
  readonly key: readonly number[];
  readonly byCode?: LiveLoad;
}

function sizesOf(bridge: StringerBridge): NonEmpty<Properties> {
  const sorted = bridge.lines.toSorted((a, b) => a.depth - b.depth || a.width - b.width);
  return nonEmpty(groupBy(sorted, (it) => `${it.width} ${it.depth}`).map(([first]) => propertiesOf(bridge, first)));
}

/** A bridge's analyses. Each is made when it is first needed, and conditions that are alike in stiffness share one. */
export class Model {
  readonly bridge: StringerBridge;
  readonly display: Display;
  readonly method: RatingMethod<Truck>;
  /** Of each size of girder, from the shallowest. */
  readonly sizes: NonEmpty<Properties>;
  /** Of the shallowest. */
  readonly properties: Properties;
  readonly span: (length: number) => Span;
  private readonly asGiven: Model;
  private readonly grillages: Map<string, LoadedGrillage>;
  private readonly cases = once<Retrofit | undefined, Map<string, LoadedGirder[]>>(() => new Map());

  /** A model of the `same` girders under another deck shares its analyses. */
  constructor(bridge: StringerBridge, display: Display, method = AASHTO_ASR, same?: Model) {
    this.bridge = bridge;
    this.display = display;
    this.method = method;
    this.sizes = same?.sizes ?? sizesOf(bridge);
    this.properties = this.sizes[0];
    this.asGiven = same ?? this;
    this.span = same?.span ?? once((length: number) => this.newSpan(length));
    this.grillages = same?.grillages ?? new Map();
  }

  propertiesOf({ width, depth }: GirderSize): Properties {
    const found = this.sizes.find(({ b, d }) => b.value === width && d.value === depth);
    return required(found, "a girder's size");
  }

  /** What a repair's method makes of one girder, if the girder has it. */
  retrofitOf(girder: GirderState, retrofit: Retrofit | undefined): Retrofit | undefined {
    return girder.isRepaired ? retrofit?.on(this.propertiesOf(girder)) : undefined;
  }

  /** The weight of a girder, and of what a repair adds to it. */
  ownLoads(girder: GirderState, retrofit: Retrofit | undefined): Term[] {
    const { weight } = this.propertiesOf(girder);
    const added = girder.helper
      ? { ...weight, symbol: "w_h", title: "Helper girder" }
      : this.retrofitOf(girder, retrofit)?.addedLoad;
    return added ? [weight, added] : [weight];
  }

  private newSpan(length: number): Span {
    const { code, girders } = this.bridge;
    const l_b =
      code === "aashto-lrfr" && girders.bearingLength
        ? given("l_b", "Length of the bearing", girders.bearingLength, "size")
        : undefined;
    return new Span(length, this.properties, l_b);
  }

  grillage(
    { length, girders }: Pick<GirderLayout, "length" | "girders">,
    retrofit: Retrofit | undefined,
  ): LoadedGrillage {
    const beams = girders.map((it) => ({
      y: it.y,
      rigidity:
        modulusOf(this.properties).value * (this.retrofitOf(it, retrofit)?.I_rep ?? this.propertiesOf(it).I).value,
    }));
    const key = JSON.stringify([length, beams, this.bridge.road, this.bridge.deck.E]);
    return remembered(this.grillages, key, () => new LoadedGrillage(this.bridge, this.span(length), beams));
  }

  girders(rated: Case): LoadedGirder[] {
    const [known, key] = [this.cases(rated.retrofit), `${rated.condition} ${rated.method}`];
    const load = (layout: GirderLayout): LoadedGirder[] => this.loadedGirders(layout, rated);
    return remembered(known, key, () => layoutsOf(this.bridge, rated.condition).flatMap(load));
  }

  private loadedGirders(layout: GirderLayout, rated: Case): LoadedGirder[] {
    const { bridge } = this;
    const { method = bridge.distribution.method } = rated;
    const methods = methodsFor(bridge, method, layout);
    const each = everyGirder(layout).map((state) => {
      const places = mapNonEmpty(arrangementsFor(layout, state), (girders) => ({
        girders,
        girder: girderNumbered(girders, state.number),
      }));
      const [{ girder }, retrofit] = [places[0], this.retrofitOf(state, rated.retrofit)];
      const dead = places.map((it) => deadLoadOf(bridge, it.girder, this.ownLoads(state, rated.retrofit)));
      const deadLoad = { DC: greatest(dead.map((it) => it.DC)), DW: greatest(dead.map((it) => it.DW)) };
      const loads = methods.map((it) => {
        if (bridge.code === "aashto-lrfr") return this.byLanes(layout, places, it);
        return it === "grillage"
          ? this.byGrillage(layout, places, rated.retrofit)
          : this.byWheelLines(layout, places, it, rated.retrofit);
      });
      const byCode = loads.find((it) => it.byCode)?.byCode;
      const live: LiveLoad = (effect, truck) => greatestDemand(loads.map((it) => it.live(effect, truck)));
      const numbers = [deadLoad.DC.value, deadLoad.DW.value, ...loads.flatMap((it) => it.key)].map((it) =>
        it.toPrecision(9),
      );
      const key = JSON.stringify([{ ...girder, number: 0, y: 0, before: 0, after: 0 }, numbers]);
      return { girder, retrofit, deadLoad, live, byCode, key, isLost: layout.lost.includes(state) };
    });
    return groupBy(each, ({ key }) => key).map((alike): LoadedGirder => {
      const { girder, isLost } = alike[0];
      const name = placeName(
        bridge,
        alike.map((it) => it.girder.number),
        layout.spans,
      );
      return {
        ...alike[0],
        ...{ layout, rated, model: this, span: this.span(layout.length), properties: this.propertiesOf(girder) },
        name: name + (isLost ? " (taken out)" : girder.helper ? " (helper)" : ""),
      };
    });
  }

  private byLanes(layout: GirderLayout, places: NonEmpty<Place>, method: Method): KeyedLoad {
    const { bridge } = this;
    const each = places.flatMap((place) => lanesOf(bridge, method, place));
    const g = (truck: Truck): Term => greatest(each.map((of) => of(truck)));
    const least = (truck: Truck): Term => equalLanes(bridge, places[0].girders.length, truck);
    return {
      live: laneLoad(this.span(layout.length), g, least, this.display),
      key: [g(HS20).value, g({ ...HS20, permit: "escorted" }).value],
    };
  }

  private byWheelLines(
    layout: GirderLayout,
    places: NonEmpty<Place>,
    method: Exclude<Method, "grillage">,
    retrofit?: Retrofit,
  ): KeyedLoad {
    const span = this.span(layout.length);
    const each = mapNonEmpty(places, (place) => factorsOf(this.bridge, method, place, span.L));
    const [{ girder }] = places;
    const own = this.retrofitOf(girder, retrofit);
    const drawn = retrofit && own && this.momentsWithRepair(layout, girder, retrofit);
    const factor = (effect: "moment" | "shear"): Term => {
      const g = greatest(each.map((it) => it[effect]));
      return drawn ? stiffenedFraction({ g, ...drawn }) : g;
    };
    const lever = (): Term => greatest(each.map((it) => it.lever()));
    const g = { moment: factor("moment"), shear: factor("shear"), least: each[0].least, lever };
    const { I } = this.propertiesOf(girder);
    const r_I =
      I === this.properties.I
        ? own && crossReference(own.r_I, "Repair")
        : stiffnessRatio(
            { I_rep: own ? crossReference(own.I_rep, "Repair") : { ...I, symbol: "I_g" }, I: this.properties.I },
            { title: "Stiffness over that of the shallowest girder" },
          );
    return {
      live: wheelLineLoad(span, g, method === "fanous", r_I, this.display),
      key: [g.moment.value, g.shear.value, Math.max(girder.before ?? 0, girder.after ?? 0)],
    };
  }

  /** A repaired girder's moment in the grillage, with the repair and without it, if the span has plain girders too. */
  private momentsWithRepair(layout: GirderLayout, { number }: Girder, retrofit: Retrofit): Arguments | undefined {
    if (layout.girders.every((it) => it.isRepaired)) return undefined;
    const whole = { length: layout.length, girders: placed([...layout.girders, ...layout.lost]) };
    const moment = (symbol: string, title: string, stiffening?: Retrofit): Term => {
      const { value } = this.asGiven.grillage(whole, stiffening).peak("moment", number - 1, HS20);
      return given(symbol, `HS20 moment in the girder, ${title}`, value, "moment", GRILLAGE);
    };
    const M_0 = moment("M_g0", "before the repair");
    return M_0.value > 0 ? { M_r: moment("M_gr", "after the repair", retrofit), M_0 } : undefined;
  }

  private byGrillage(layout: GirderLayout, places: NonEmpty<Place>, retrofit: Retrofit | undefined): KeyedLoad {
    const byCode = this.byWheelLines(layout, places, "aashto-standard").live;
    const grillageOf = once(({ girders }: Place) => this.grillage({ length: layout.length, girders }, retrofit));
    const live: LiveLoad = (effect, truck) => {
      if (effect === "reaction") return byCode(effect, truck);
      const peaks = places.map((place) => {
        const index = place.girders.indexOf(place.girder);
        return { place, index, value: grillageOf(place).peak(effect, index, truck).value };
      });
      const { place, index, value } = greatestBy(peaks, (it) => it.value);
      // A girder that no truck can load, as under a sidewalk, would have no rating. It takes the code's share.
      if (value <= 0) return byCode(effect, truck);
      const kept = place.girders.filter((it) => layout.lost.some(({ number }) => number === it.number));
      const note =
        kept.length > 0
          ? ` with ${numbered(
              "girder",
              kept.map((it) => it.number),
            )} in place`
          : "";
      return grillageLoad(grillageOf(place), index, note, this.display)(effect, truck);
    };
    return { live, key: [places[0].girder.number], byCode };
  }
}
