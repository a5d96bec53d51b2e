/* Runs the engine off the page's thread. It takes one share of a route's bridges, and the page ends it to cancel. */
import { UserError } from "../../calc/error.ts";
import { vehicleDiagram } from "../../figures/vehicle.ts";
import { type Screening, unscreened } from "./answer.ts";
import { inputsFromJson } from "./inputs.ts";
import { type Crossing, crossingOf, type Question } from "./request.ts";
import { screen } from "./screen.ts";

export interface Job {
  readonly question: Question;
  readonly bridges: readonly { readonly index: number; readonly url: string; readonly fingerprint: string }[];
  /** The address of many bridges' inputs. A bridge that is not among them is fetched alone. */
  readonly allInputs: string | undefined;
}

export type Report =
  | { readonly type: "refused"; readonly message: string }
  | { readonly type: "understood"; readonly description: string; readonly svg: string }
  | { readonly type: "screened"; readonly index: number; readonly screening: Screening };

/** How many bridges are fetched while one is rated. */
const LANES = 4;

const report = (message: Report): void => postMessage(message);

type InputsByFingerprint = Readonly<Record<string, string | undefined>>;

const fetched = (url: string): Promise<string> =>
  fetch(url).then((response) => (response.ok ? response.text() : Promise.reject(new Error(response.statusText))));

async function screenPublished(
  { url, fingerprint }: Job["bridges"][number],
  known: InputsByFingerprint,
  crossing: Crossing,
): Promise<Screening> {
  // The fingerprint in the address keeps a cached copy of an older file from being used.
  const inputs = await Promise.resolve(known[fingerprint] ?? fetched(`${url}?${fingerprint.slice(0, 16)}`))
    .then(inputsFromJson)
    .catch(() => undefined);
  if (!inputs) return unscreened("This bridge's data could not be loaded. Check the connection, and try again.");
  if (inputs.fingerprint !== fingerprint)
    return unscreened("This bridge's data has changed since the page was loaded. Reload the page.");
  return screen(inputs, crossing).catch((error: unknown) =>
    unscreened(`Spanbook failed on this bridge: ${String(error)}`),
  );
}

async function run({ question, bridges, allInputs }: Job): Promise<void> {
  const crossing = crossingOf(question);
  const { description, vehicle, display } = crossing;
  report({ type: "understood", description, svg: vehicleDiagram(vehicle, "the vehicle", display) });
  const known = await (allInputs === undefined ? Promise.resolve("{}") : fetched(allInputs))
    .then((json) => JSON.parse(json) as InputsByFingerprint)
    .catch(() => ({}));
  const waiting = bridges.values();
  const lane = async (): Promise<void> => {
    for (const bridge of waiting)
      report({ type: "screened", index: bridge.index, screening: await screenPublished(bridge, known, crossing) });
  };
  await Promise.all(Array.from({ length: LANES }, lane));
}

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  run(data).catch((error: unknown) => {
    report({ type: "refused", message: error instanceof UserError ? error.report : String(error) });
  });
});
