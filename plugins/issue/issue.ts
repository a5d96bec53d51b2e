import { readFile, realpath, stat } from "node:fs/promises";
import { resolve } from "node:path";
import { glob } from "tinyglobby";
import { UserError } from "../../src/calc/error.ts";
import { isBytes } from "../../src/input/fingerprint.ts";
import { loadPdf } from "../../src/issue/attachments.ts";
import { type IssueRecord, localTime, type Part, sha256 } from "../../src/issue/record.ts";
import { resultsDigest } from "../../src/issue/status.ts";
import { resultsOf } from "../../src/rating/results.ts";
import { openSpecifications } from "../../src/repair/specifications.ts";
import type { Condition } from "../../src/report/rating.ts";
import { readUserFile } from "../../src/site/files.ts";
import { pathFrom } from "../../src/site/inputs.ts";
import { pdfStem } from "../../src/site/names.ts";
import { rateBridge } from "../../src/structures/bridge.ts";
import { buildAlone, type PackagePlace } from "../astro/one-package.ts";
import type { Content, ReadPackage } from "../astro/discover.ts";
import { type BuiltPackage, draftOf } from "../pdf/built.ts";
import { finish } from "../pdf/finish.ts";
import { printPage } from "../pdf/print.ts";
import { Printer } from "../pdf/printer.ts";
import { checkSeal } from "../pdf/seal-image.ts";
import type { BuiltSite } from "../pdf/serve.ts";
import { VERSION } from "../version.ts";
import { appearanceOf } from "./appearance.ts";
import { nameIn, openCertificate, type Signer } from "./certificate.ts";
import type { Stamper } from "./cms.ts";
import { type Issuable, requireIssuable, requireSameNumbers } from "./refusals.ts";
import { signPdf, stampPdf } from "./signatures.ts";
import { keepRevision } from "./store.ts";
import type { Verdict } from "./verdict.ts";
import { verifyPdf } from "./verify.ts";

interface IssueRequest {
  readonly part: Part;
  /** The paths of the seal's image and of a PKCS#12 file. */
  readonly seal: string | undefined;
  readonly certificate: string | undefined;
  readonly stamper: Stamper | undefined;
  /** Is asked only once nothing else stands in the way. */
  password(): Promise<string>;
}

interface Prepared extends Issuable {
  readonly fingerprint: string;
  readonly seal: Uint8Array | undefined;
  readonly signer: Signer | undefined;
  readonly specifications: readonly string[];
}

/** Reads a seal or a certificate, unless the site would publish it or a copy of it. */
async function readPrivate(path: string, { inputs }: ReadPackage, { root, publicDir }: Content): Promise<Uint8Array> {
  const bytes = Buffer.from(await readUserFile(path, path));
  const remedy = "Keep it outside the site, so that no one can copy it from there.";
  const digest = sha256(bytes);
  const [input] = [...inputs.files].find(([, it]) => (isBytes(it) ? bytes.equals(it) : it.sha256 === digest)) ?? [];
  if (input !== undefined) throw new UserError(`${path} is also the package's ${input}, which is published.`, remedy);
  for (const file of await glob("**", { cwd: publicDir, absolute: true, dot: true })) {
    if ((await stat(file)).size === bytes.length && bytes.equals(await readFile(file)))
      throw new UserError(`${path} would be published, as ${pathFrom(root, await realpath(file))}.`, remedy);
  }
  return bytes;
}

async function prepare(request: IssueRequest, read: ReadPackage, content: Content): Promise<Prepared> {
  const rated = read.bridge && rateBridge(read.bridge);
  const issuable = requireIssuable(read.entry, rated && resultsOf(rated), request.part);

  const seal = request.seal === undefined ? undefined : await readPrivate(request.seal, read, content);
  if (seal) await checkSeal(seal);
  const { certificate: path } = request;
  const signer =
    path === undefined
      ? undefined
      : openCertificate(await readPrivate(path, read, content), await request.password(), path);
  return {
    ...issuable,
    fingerprint: read.entry.fingerprint,
    seal,
    signer,
    specifications: openSpecifications(rated?.repairPlans ?? []),
  };
}

async function freeze(
  { part, stamper }: IssueRequest,
  built: BuiltPackage,
  site: BuiltSite,
  content: Content,
  prepared: Prepared,
): Promise<Issued> {
  const { folder, revision, engineer, fingerprint, seal, signer } = prepared;
  const { issued } = built.entry;
  if (built.entry.fingerprint !== fingerprint)
    throw new UserError("The package's files changed while it was being issued.", "Run it again.");
  if (!built.parts.includes(part)) throw new UserError(`${folder} has no drawing set.`, "Issue it without --drawings.");
  const [results, authored] = [built.results(), built.authored];
  await requireSameNumbers(content.root, { fingerprint, issued, results, ...authored }, revision, part);
  const printer = new Printer(content.options);
  const printed = await printer.inTab((tabs) => printPage(tabs, site, built.page)).finally(() => printer.close());

  // Revisions are ordered by their times, so a clock that is behind must not put this one before the last.
  const now = new Date(Math.max(Date.now(), ...issued.map((it) => Date.parse(it.issuedAt) + 1)));
  const about = { revision, issuedAt: localTime(now), engineer };
  const finished = async (sheets: string[]): Promise<Buffer> => {
    const issue = { ...about, signed: signer !== undefined, sheets };
    return (await finish(printed, { ...(await draftOf(built, part)), issue }, seal)).bytes;
  };
  // It carries the digests of its own finished sheets, so it is finished twice.
  const unsigned = await finished(appearanceOf(await loadPdf(await finished([]))));
  let bytes = unsigned;
  if (signer) bytes = await signPdf(unsigned, signer, now, stamper);
  else if (stamper) bytes = await stampPdf(unsigned, stamper);
  const verdict = await verifyPdf(bytes);
  const faults = [...verdict.faults, ...verdict.differences];
  if (faults.length > 0) throw new UserError(`The PDF does not verify, and was not issued.\n${faults.join("\n")}`);

  const record: IssueRecord = {
    format: 1,
    package: folder,
    bridge: results?.id,
    part,
    ...about,
    sealed: seal !== undefined,
    signer: signer && nameIn(signer.certificate),
    spanbook: VERSION,
    fingerprint,
    results: resultsDigest(results),
    ...authored,
    pdf: { file: `${pdfStem(built.id, { part, revision })}.pdf`, sha256: sha256(bytes) },
  };
  return {
    record,
    path: await keepRevision(resolve(content.root, folder), record, bytes),
    parts: built.parts,
    failedChecks: built.failedChecks,
    specifications: prepared.specifications,
    verdict,
    gaps: [results?.decision, results?.decisionAsRepaired].flatMap(
      (it) => it?.gaps.map((gap) => ({ ...gap, condition: it.condition })) ?? [],
    ),
  };
}

interface Issued {
  readonly record: IssueRecord;
  /** The path of the issued PDF. */
  readonly path: string;
  /** What the package has that can be issued. */
  readonly parts: readonly Part[];
  readonly verdict: Verdict;
  /** The checks in its author's own calculations that fail. */
  readonly failedChecks: readonly string[];
  /** The specifications of materials that are left for the engineer to complete. */
  readonly specifications: readonly string[];
  /** The gaps that the package leaves open. */
  readonly gaps: readonly { readonly id: string; readonly text: string; readonly condition: Condition }[];
}

/** Freezes a package's revision: builds it, prints it, seals and signs it, checks the outcome, and keeps it. */
export function issuePackage(place: PackagePlace, request: IssueRequest): Promise<Issued> {
  return buildAlone(place, prepare.bind(undefined, request), freeze.bind(undefined, request));
}
