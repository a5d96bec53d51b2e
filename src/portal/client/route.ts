import { required } from "../../calc/lists.ts";
import { countOf } from "../../calc/words.ts";
import type { Traffic } from "../../rating/method.ts";
import { alongLines, linesOf, type Placed } from "../lines.ts";
import { make, part } from "./dom.ts";

/** A bridge that can be asked about. */
export interface Candidate extends Placed {
  readonly name?: string | undefined;
  readonly traffic?: Traffic | undefined;
  readonly page: string;
  /** Where its inputs are. */
  readonly url: string;
  readonly fingerprint: string;
}

/** The values of the select that are not a line's key, which never starts with a dash. */
const [EVERY, CHOSEN] = ["-every", "-chosen"];

/** The part of the form that says which bridges to screen: a line, all, or a chosen set. */
export class Route {
  private readonly root: HTMLElement;
  private readonly select: HTMLSelectElement;
  private readonly all: readonly Candidate[];
  private readonly ticked = new Set<Candidate>();
  private traffic: string = "";

  constructor(root: HTMLElement, all: readonly Candidate[]) {
    this.root = root;
    this.select = part(root, "select");
    this.all = all.toSorted(alongLines);
    this.select.addEventListener("input", () => this.list());
    part(root, "[type=search]").addEventListener("input", () => this.list());
  }

  /** Offers the lines that carry some traffic. `line` is the key of the one to start with. */
  offer(traffic: string, line?: string | null): void {
    this.traffic = traffic;
    this.ticked.clear();
    const lines = linesOf(this.all).filter(({ bridges }) => bridges.some((it) => it.traffic === traffic));
    this.select.replaceChildren(
      new Option(`Every ${traffic} bridge (${this.carrying().length})`, EVERY),
      ...lines.map(({ key, name, bridges }) => new Option(`${name} (${bridges.length})`, key, false, key === line)),
      new Option("Bridges that I choose", CHOSEN),
    );
    this.list();
  }

  /** A line keeps all of its bridges, even those that will have no answer. */
  bridges(): readonly Candidate[] {
    const { value } = this.select;
    if (value === EVERY) return this.carrying();
    if (value === CHOSEN) return this.all.filter((bridge) => this.ticked.has(bridge));
    const line = linesOf(this.all).find(({ key }) => key === value);
    return required(line, "the chosen line").bridges;
  }

  /** What the choice leaves out that might be on the route. */
  omission(): string {
    const { value } = this.select;
    if (value === CHOSEN) return "";
    const isLeft = ({ line, traffic }: Candidate): boolean =>
      value === EVERY ? !traffic : line === undefined && (traffic ?? this.traffic) === this.traffic;
    const { length } = this.all.filter(isLeft);
    return length > 0
      ? `This leaves out ${countOf(length, "bridge")} with no ${value === EVERY ? "rating" : "line"}.`
      : "";
  }

  private carrying(): Candidate[] {
    return this.all.filter((bridge) => bridge.traffic === this.traffic);
  }

  private list(): void {
    const isChosen = this.select.value === CHOSEN;
    part(this.root, ".sb-chooser").hidden = !isChosen;
    const wanted = part<HTMLInputElement>(this.root, "[type=search]").value.trim().toLowerCase();
    const boxes = (isChosen ? this.carrying() : []).flatMap((bridge) => {
      const text = [bridge.id, bridge.name, bridge.line].filter(Boolean).join(", ");
      const checked = this.ticked.has(bridge);
      if (!checked && !text.toLowerCase().includes(wanted)) return [];
      const oninput = (): unknown => this.ticked.delete(bridge) || this.ticked.add(bridge);
      return make("label", {}, make("input", { type: "checkbox", checked, oninput }), text);
    });
    part(this.root, ".sb-boxes").replaceChildren(...boxes);
  }
}
