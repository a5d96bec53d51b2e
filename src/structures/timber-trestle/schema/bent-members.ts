import { itemAt } from "../../../calc/lists.ts";
import type { Term } from "../../../calc/term.ts";
import type { Timber } from "./timber.ts";

export interface SawnTimber {
  readonly width: number;
  readonly depth: number;
  readonly length: number;
}

type CapTimber = Timber & Readonly<Record<"Fb" | "Fv" | "Fcp", Term>>;

/** A sill, a corbel or a block, which is rated only in bearing. */
interface BearingTimber extends SawnTimber {
  readonly timber?: (Timber & { readonly Fcp: Term }) | undefined;
}

/** Corbels or blocks that lie side by side. */
export type Course = BearingTimber & { readonly count: number };

export interface Post {
  /** "bent 2 post 4" */
  readonly name: string;
  readonly bent: number;
  readonly number: number;
  readonly section: { readonly width: number; readonly depth: number } | { readonly diameter: number };
  readonly height: number;
  readonly unbracedLength: number | undefined;
  /** Given, or else from the model of the bent. Zero if the cap lifts off the post. */
  readonly share: number;
  readonly timber: Timber & { readonly Fc: Term };
}

export interface Bent {
  readonly number: number;
  /** The position of its center, from the center of bent 1. */
  readonly x: number;
  readonly cap: SawnTimber & { readonly timber?: CapTimber | undefined };
  readonly corbels: Course | undefined;
  readonly sill: BearingTimber | undefined;
  readonly blocks: Course | undefined;
  /** The timbers that the file gives as `none`. A timber that the file only leaves out may still be there. */
  readonly absent: readonly ("corbel" | "sill" | "block")[];
  readonly bearingLength: number | undefined;
  readonly swayBraces: "none" | "present" | Omit<SawnTimber, "length"> | undefined;
  readonly groundBelowCap: number | undefined;
  readonly posts: readonly Post[];
  /** Between each post and the next, if the file gives it. */
  readonly spacings: readonly number[] | undefined;
  readonly hasGivenShares: boolean;
  /** Whether it is analyzed as a cap on elastic posts: for its shares, or because its spacing is known. */
  readonly isModeled: boolean;
}

/** A bent by its number, which is counted from 1. */
export const bentAt = ({ bents }: { readonly bents: readonly Bent[] }, number: number): Bent =>
  itemAt(bents, number - 1);
