import type { Display } from "../../../calc/display.ts";
import { groupBy, itemAt, required } from "../../../calc/lists.ts";
import { stepsTo, type Term } from "../../../calc/term.ts";
import { capitalize, listOf } from "../../../calc/words.ts";
import { lengthText } from "../../../figures/lengths.ts";
import { sectionText, sizeText } from "../../../repair/tables.ts";
import {
  type Block,
  heading,
  label,
  lines,
  type Section,
  type Table,
  text,
  textColumn,
} from "../../../report/blocks.ts";
import { checkBlocks } from "../../../report/calculation.ts";
import type { Chapter } from "../../../report/chapter.ts";
import type { RatingSet } from "../../../report/rating.ts";
import { vehicleFigures } from "../../common/vehicles.ts";
import type { Chord } from "../model/chord.ts";
import { sizeOf, slendernessOf } from "../model/post.ts";
import type { Post } from "../schema/bent-members.ts";
import type { Trestle } from "../schema/index.ts";
import type { Timber } from "../schema/timber.ts";
import { shareBlocks } from "./shares.ts";

type AsBuilt = RatingSet & Required<Pick<Chapter, "drawings" | "envelopes">>;

function spanTable(chord: Chord, display: Display): Table {
  const { continuous } = chord;
  const column = (title: string): { title: string } => ({ title: display.heading(title, "length") });
  return {
    type: "table",
    caption: "Spans",
    columns: [
      textColumn("Span"),
      textColumn("Bents"),
      column("Center to center"),
      column("Simple span"),
      ...(continuous ? [column("In the continuous chord")] : []),
    ],
    rows: chord.simpleSpans.map(({ centers, length }, i) => [
      String(i + 1),
      `${i + 1} to ${i + 2}`,
      display.bare(centers),
      display.bare(length),
      ...(continuous ? [display.bare({ value: itemAt(continuous.spans, i), measure: "length" })] : []),
    ]),
  };
}

/** A row for each bent, and a further one for each of its posts that differs. */
function bentTable({ bents }: Trestle, display: Display): Table {
  const describe = (post: Post): string[] => [
    sectionText(sizeOf(post), display),
    lengthText(post.height, display),
    display.bare({ value: Math.round(10 * slendernessOf(post).value) / 10, measure: "number" }),
    post.timber.name,
  ];
  const rows = bents.flatMap(({ number, cap, posts }) => {
    const start = [String(number), sizeText(cap, display)];
    if (posts.length === 0) return [[...start, "None", "", "", "", ""]];
    return groupBy(posts, (post) => describe(post).join()).map((alike, i) => [
      ...(i === 0 ? start : ["", ""]),
      alike.length === posts.length ? `All ${posts.length}` : alike.map((post) => post.number).join(", "),
      ...describe(alike[0]),
    ]);
  });
  const columns = [
    ...["Bent", "Cap", "Posts", "Size"].map(textColumn),
    { title: "Height" },
    { title: "L/d" },
    textColumn("Timber"),
  ];
  return { type: "table", caption: "Bents", columns, rows };
}

function materials({ stringers, bents }: Trestle, display: Display): Block[] {
  const listed = (...terms: (Term | undefined)[]): Block =>
    lines(
      terms.filter((term) => term !== undefined),
      display,
    );
  const { Fb, Fv, Fcp, E } = stringers.timber;
  const keyOf = (timber: Timber): string => [timber.name, timber.Fc?.value, timber.E?.value, timber.Emin?.value].join();
  const postTimbers = groupBy(
    bents.flatMap((bent) => bent.posts),
    (post) => keyOf(post.timber),
  ).map((posts) => posts[0].timber);
  const crossTimbers = (["cap", "corbels", "sill", "blocks"] as const).flatMap((key) =>
    groupBy(
      bents.flatMap((bent): Timber | [] => bent[key]?.timber ?? []),
      (it) => [it.name, it.Fb?.value, it.Fv?.value, it.Fcp?.value, it.E?.value].join(),
    ).flatMap(([it]) => [
      label(`${capitalize(key.replace(/s?$/, "s"))}: ${it.name}`),
      key === "cap" ? listed(it.Fb, it.Fv, it.Fcp, it.E) : listed(it.Fcp),
    ]),
  );
  return [
    text("These are the design values before the increase for rating."),
    label(`Stringers: ${stringers.timber.name}`),
    listed(Fb, Fv, Fcp, E),
    ...crossTimbers,
    ...postTimbers.flatMap((timber): Block[] => [
      label(`Posts: ${timber.name}`),
      listed(timber.Fc, timber.E, timber.Emin),
    ]),
  ];
}

const CHECK_TITLES: Readonly<Record<string, string>> = { shear: "Horizontal shear" };

export function sectionsOf(trestle: Trestle, chord: Chord, rated: AsBuilt, display: Display): Section[] {
  const draw = (name: string): Block[] => required(rated.drawings.get(name), `the ${name} drawing`)();
  const checksOf = (element: string): string[] => [
    ...new Set(rated.ratings.filter((it) => it.element === element).map((it) => it.check)),
  ];
  const asBuilt = trestle.inspection ? ", as built" : "";
  const origin = "Positions are measured from the center of bent 1.";

  const stringers = (): Block[] => [
    text(
      `The lowest span in ${listOf(checksOf("stringer"))} is worked in full. Forces are for the whole track. ${origin}`,
    ),
    ...["moment", "shear"].flatMap((effect) =>
      required(rated.envelopes(itemAt(rated.vehicles, 0)).get(effect), `the ${effect} envelope`)(),
    ),
    ...checksOf("stringer").flatMap((check) => [
      heading(CHECK_TITLES[check] ?? capitalize(check)),
      ...(check === "deflection" && chord.rigidity ? [lines(stepsTo([chord.rigidity]), display)] : []),
      ...checkBlocks(rated, { element: "stringer", check }, display),
    ]),
  ];
  const loads = (): Block[] => [
    heading("Dead load"),
    lines(stepsTo([chord.deadLoad]), display),
    heading("Live loads"),
    ...vehicleFigures(trestle.vehicles, display),
    ...trestle.given.tables(display),
  ];
  const posts = {
    name: "posts",
    title: `Posts${asBuilt}`,
    blocks: () => [...shareBlocks(trestle, display), ...checkBlocks(rated, { element: "post" }, display)],
  };
  const caps = (): Block[] =>
    checksOf("cap").flatMap((check) => [
      heading(CHECK_TITLES[check] ?? capitalize(check)),
      ...checkBlocks(rated, { element: "cap", check }, display),
    ]);
  const inBearing = ["corbel", "sill", "block"].filter((element) => checksOf(element).length > 0);
  const bearings = {
    name: "bearings",
    title: `${capitalize(listOf(inBearing.map((element) => `${element}s`)))}${asBuilt}`,
    blocks: () =>
      inBearing.flatMap((element) => [
        heading(`${capitalize(element)}s in bearing`),
        ...checkBlocks(rated, { element }, display),
      ]),
  };

  return [
    {
      name: "geometry",
      title: "Geometry",
      blocks: () => [...draw("elevation"), spanTable(chord, display), ...draw("bent"), bentTable(trestle, display)],
    },
    { name: "materials", title: "Materials", blocks: () => materials(trestle, display) },
    { name: "loads", title: "Loads", blocks: loads },
    { name: "stringers", title: `Stringers${asBuilt}`, blocks: stringers },
    ...(checksOf("post").length > 0 ? [posts] : []),
    ...(checksOf("cap").length > 0 ? [{ name: "caps", title: `Caps${asBuilt}`, blocks: caps }] : []),
    ...(inBearing.length > 0 ? [bearings] : []),
  ];
}
