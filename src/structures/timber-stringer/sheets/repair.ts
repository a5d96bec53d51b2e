import { given, type Step, stepsTo, type Term } from "../../../calc/term.ts";
import { capitalize, listOf } from "../../../calc/words.ts";
import { RELATIVE_COST, stiffeningEfficiency } from "../../../provisions/colorado/retrofit-options.ts";
import { HOLLOW_SECTIONS, type HollowSection } from "../../../provisions/colorado/steel-beam.ts";
import { NO_FORCES } from "../../../rating/given-forces.ts";
import { AASHTO_ASR } from "../../../rating/methods/aashto-asr.ts";
import { rateCheck } from "../../../rating/run.ts";
import { planBlocks, taskTable } from "../../../repair/chapter.ts";
import { type Block, type Cell, heading, label, lines, type Table, text, textColumn } from "../../../report/blocks.ts";
import { calculation } from "../../../report/calculation.ts";
import type { Rating } from "../../../report/rating.ts";
import { factorCell } from "../../../report/rating-table.ts";
import type { RepairPlan } from "../../../report/repair-plan.ts";
import { lowest } from "../../../report/select.ts";
import { when } from "../../../report/when.ts";
import { crossSections } from "../../highway/drawings/cross-section.ts";
import { framingOf } from "../drawings/framing.ts";
import { repairFigures } from "../drawings/repair-detail.ts";
import type { Model } from "../model/index.ts";
import { girdersWhere, layoutsOf } from "../model/layout.ts";
import { GRILLAGE } from "../model/live-load.ts";
import { checkOf } from "../rating/index.ts";
import type { RatedStringers } from "../rating/rated.ts";
import { type RepairDesign, steelChecks } from "../repair/index.ts";
import { quantityTable } from "../repair/plan.ts";
import { type Retrofit, soffitRetrofit, steelBeam } from "../repair/retrofit.ts";
import { misfit } from "../schema/index.ts";
import { STRENGTH_CHECKS, type Target } from "../schema/repair.ts";

function choiceBlocks({ display }: Model, { trials, retrofit, missed }: RepairDesign, target: Target): Block[] {
  const names = new Map(target.vehicles.map(({ id, name }) => [id, name]));
  const rows = trials.map((trial): Cell[] => {
    const { rating, misfit: reason } = trial;
    const { name, section, addedLoad, alpha_adj } = trial.retrofit;
    return [
      trial.retrofit === retrofit ? { text: `${name} (used)`, mark: "governs" } : name,
      display.bare({ value: section.area, measure: "area" }),
      display.bare(addedLoad),
      display.bare(alpha_adj),
      rating ? display.bare(rating.factor) : "",
      capitalize(rating ? `${rating.check} ${rating.location}, ${names.get(rating.vehicle)}` : reason),
    ];
  });
  const columns = [
    textColumn("Section"),
    { title: display.heading("Area", "area") },
    { title: display.heading("Weight", "lineLoad") },
    { title: "Adjustment" },
    { title: "Factor" },
    textColumn("Governs"),
  ];
  return [
    heading("Choice of section"),
    text(
      `The target is an ${target.level} factor of ${target.ratingFactor} in ${listOf(target.checks)}, for ${listOf([...names.values()])}, at every girder. ` +
        `Each section is rated with its own weight and stiffness, from the lightest. ${missed ? "None reaches" : `${retrofit.name} is the first to reach`} the target.`,
    ),
    { type: "table", caption: "Sections tried", columns, rows },
  ];
}

/** The design truck's ratings of the lowest of the girders that the repair is for. With no retrofit, they are left plain. */
function chosenGirders(model: Model, retrofit: Retrofit | undefined, forces = NO_FORCES): Rating[] {
  const condition = "as-repaired";
  const girders = model.girders({ condition, retrofit }).filter(({ girder }) => girder.isRepaired);
  return STRENGTH_CHECKS.flatMap((check) =>
    rateCheck(
      AASHTO_ASR,
      checkOf("repaired girder", girders, check, forces),
      condition,
      model.bridge.trucks.slice(0, 1),
    ),
  );
}

/** The greatest deflection of the girders that the repair is for, by the grillage. */
function deflectionOf(model: Model, retrofit: Retrofit | undefined): Term {
  const deflections = layoutsOf(model.bridge, "as-repaired").flatMap((layout) =>
    layout.girders.flatMap(({ isRepaired }, i) =>
      isRepaired ? model.grillage(layout, retrofit).peak("deflection", i, model.bridge.trucks[0]).value : [],
    ),
  );
  const [symbol, title] = retrofit ? ["delta_s", "Deflection, repaired"] : ["delta_u", "Deflection, not repaired"];
  return given(symbol, title, Math.max(...deflections), "deflection", GRILLAGE);
}

/** The steel beam that another method is compared with: the one that the costs are for, or a smaller one that fits. */
function comparedSection({ bridge }: Model): HollowSection | undefined {
  return HOLLOW_SECTIONS.slice(0, 3).findLast((it) => !misfit(it, bridge.lines));
}

function optionBlocks(model: Model, design: RepairDesign): Block[] {
  const { properties, display, bridge } = model;
  const section = comparedSection(model);
  const steel = design.retrofit.section ? design.retrofit : section && steelBeam(properties, section);
  const options = [
    undefined,
    ...(steel ? [steel] : []),
    soffitRetrofit(properties, "cfrp"),
    soffitRetrofit(properties, "lag-bolts"),
  ];
  const delta_u = deflectionOf(model, undefined);
  if (options.some((it) => deflectionOf(model, it).value <= 0))
    return [text("No truck deflects the repaired girders, so the methods of repair are not compared.")];
  const efficiency = (it: Retrofit): Term =>
    stiffeningEfficiency({ delta_u, delta_s: deflectionOf(model, it), r_I: it.r_I });
  const rows = options.map((it): Cell[] => {
    const ratings = chosenGirders(model, it).filter(({ level }) => level === "inventory");
    return [
      it?.method === design.repair.method ? { text: `${it.name} (used)`, mark: "governs" } : (it?.name ?? "None"),
      it ? display.bare(it.r_I) : "1",
      display.bare(deflectionOf(model, it)),
      it ? display.bare(efficiency(it)) : "",
      ...STRENGTH_CHECKS.map((check) =>
        factorCell(lowest(ratings.filter((rating) => rating.check === check)), display),
      ),
      it ? RELATIVE_COST[it.method].toFixed(2) : "",
    ];
  });
  const table: Table = {
    type: "table",
    caption: `Methods of repair compared on the same girders, under ${bridge.trucks[0].name}`,
    columns: [
      textColumn("Repair"),
      { title: "Stiffness ratio" },
      { title: display.heading("Deflection", "deflection") },
      { title: "Efficiency" },
      ...STRENGTH_CHECKS.map((check) => ({ title: capitalize(check), group: "Inventory factor" })),
      { title: "Relative cost" },
    ],
    rows,
    note:
      "Deflections are by the grillage, and no given forces are used. Costs are the ratios of materials and labor on bridge F-22-V, " +
      "where the steel was HSS 12×8×5/16 (CDOT-2023-06, II.3.1).",
  };
  return [
    heading("Other methods of repair"),
    text(
      "In tests of three girders each, CFRP raised the bending strength by 9.5% and lag bolts lowered it by 19.6%. Neither is credited with more, " +
        "or with anything in shear. The stiffening efficiency is the gain in the bridge's stiffness for each unit of gain in the girder's. It is worked below for the method used.",
    ),
    table,
    lines(stepsTo([efficiency(design.retrofit)], new Set([design.retrofit.r_I])), display),
  ];
}

/** What the repair's method gives under allowable stress. */
function retrofitBlocks({ model, vehicles, situation }: RatedStringers, design: RepairDesign): Block[] {
  const { display } = model;
  const { repair, retrofit, repaired } = design;
  const ratings = chosenGirders(model, retrofit, situation("as-repaired").forces);
  const [checks, seen] = [steelChecks(model, design), new Set<Step>()];
  const sizes = model.sizes.filter((size) => repaired.some(({ girder }) => model.propertiesOf(girder) === size));
  return [
    ...(repair.target ? choiceBlocks(model, design, repair.target) : []),
    ...sizes.flatMap((size) => {
      const { alpha_adj, r_I, addedLoad } = retrofit.on(size);
      return [
        heading(
          `Transformed section${sizes.length > 1 ? `, on a girder of ${display.sizes(size.b.value, size.d.value)}` : ""}`,
        ),
        lines(stepsTo([alpha_adj, r_I, ...(addedLoad ? [addedLoad] : [])], seen), display),
      ];
    }),
    ...(checks.length > 0
      ? [
          label("Connections, and the steel at the operating moment of the soundest girder"),
          lines(stepsTo(checks, seen), display),
        ]
      : []),
    ...STRENGTH_CHECKS.flatMap((check) => [
      heading(`Repaired girder in ${check}`),
      ...calculation({ ratings, vehicles }, { check }, display),
    ]),
    // The methods are compared on one size of girder.
    ...(model.sizes.length === 1 ? optionBlocks(model, design) : []),
  ];
}

export function repairBlocks(rated: RatedStringers, plan: RepairPlan): Block[] {
  const { model, design, display } = rated;
  const { bridge } = model;
  const actions = when(bridge.works.size, taskTable([{ ...plan, tasks: plan.tasks.slice(0, bridge.works.size) }]));
  if (!rated.conditions.includes("as-repaired")) return actions;
  const repaired = girdersWhere(bridge, "as-repaired", (it) => it.isRepaired);
  return [
    ...crossSections(framingOf(model, "as-repaired", design?.retrofit)),
    ...actions,
    ...when(
      design,
      text(repaired ? `Repair with ${design?.retrofit.name}: ${repaired}.` : "No girder is strengthened."),
    ),
    ...repairFigures({ ...rated, design: repaired ? design : undefined }),
    ...(design && repaired && bridge.code === "aashto-asr" ? retrofitBlocks(rated, design) : []),
    ...(plan.tasks.length > 0 ? [heading("Quantities"), quantityTable(model, design)] : []),
    ...planBlocks([plan], display),
  ];
}
