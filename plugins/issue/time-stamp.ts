import { randomBytes } from "node:crypto";
import * as asn1 from "asn1js";
import * as pki from "pkijs";
import { UserError } from "../../src/calc/error.ts";
import { checkDetached, hashOf, octets, OID, type Stamper } from "./cms.ts";
import { STAMP_ROOM } from "./signatures.ts";

/* Asks an RFC 3161 server for a time stamp. The server is sent a SHA-256 and a random number, and nothing else. */

const TIME_STAMPING = "1.3.6.1.5.5.7.3.8";
/** How far the server's time may be from this computer's, which dates the issue, in milliseconds. */
const MOST_DRIFT = 3_600_000;

export const utcText = (time: Date): string => `${time.toISOString().slice(0, 19).replace("T", " ")} UTC`;

type Refusal = (reason: string, remedy?: string) => UserError;

async function post(url: URL, body: ArrayBuffer, seconds: number, refusal: Refusal): Promise<Buffer> {
  const signal = AbortSignal.timeout(seconds * 1000);
  const headers = { "content-type": "application/timestamp-query" };
  try {
    const response = await fetch(url, { method: "POST", headers, body, signal, redirect: "manual" });
    if (!response.ok) throw refusal(`answered with HTTP status ${response.status}`);
    let answer = Buffer.alloc(0);
    for await (const chunk of response.body ?? []) {
      answer = Buffer.concat([answer, chunk]);
      if (answer.length > STAMP_ROOM) throw refusal("gave an answer that is too long to be a time stamp");
    }
    return answer;
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (signal.aborted) throw refusal(`did not answer within ${seconds} s`);
    const { cause, message } = error as Error & { cause?: NodeJS.ErrnoException };
    throw refusal(`could not be reached (${cause?.code ?? cause?.message ?? message})`);
  }
}

function tokenIn(answer: Buffer, refusal: Refusal): Uint8Array {
  let response: pki.TimeStampResp;
  try {
    response = pki.TimeStampResp.fromBER(new Uint8Array(answer));
  } catch {
    throw refusal("gave an answer that is not a time stamp");
  }
  const { status, statusStrings = [] } = response.status;
  if (status <= pki.PKIStatus.grantedWithMods && response.timeStampToken)
    return new Uint8Array(response.timeStampToken.toSchema().toBER());
  const said = statusStrings.map((it) => it.getValue()).join(" ");
  throw refusal(`refused the request (${said.replace(/\p{C}/gu, " ").slice(0, 200) || `status ${status}`})`);
}

/** Checks the address at once, and gives what asks that server. Each answer is checked before it is used. */
export function stamperAt(address: string, seconds = 30): Stamper {
  const url = URL.parse(address);
  // The address is never repeated whole, since it may hold an account's token.
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw new UserError(
      "--timestamp needs an address that starts with http:// or https://, and has no user name or password.",
      "Give the address of an RFC 3161 time stamp server. Your certificate authority can name one.",
    );
  const refusal: Refusal = (reason, remedy = "Check the address, and run it again, or try another server.") =>
    new UserError(`The time stamp server at ${url.host} ${reason}.`, `Nothing was issued. ${remedy}`);

  return async (content) => {
    const nonce = asn1.Integer.fromBigInt(BigInt(`0x1${randomBytes(8).toString("hex")}`));
    const messageImprint = new pki.MessageImprint({
      hashAlgorithm: new pki.AlgorithmIdentifier({ algorithmId: OID.sha256, algorithmParams: new asn1.Null() }),
      hashedMessage: octets(hashOf(content)),
    });
    const request = new pki.TimeStampReq({ version: 1, messageImprint, nonce, certReq: true });
    const token = tokenIn(await post(url, request.toSchema().toBER(), seconds, refusal), refusal);

    const { holds, certificate, stamped } = await checkDetached(token, content);
    if (!certificate || !stamped) throw refusal("gave a time stamp that is damaged, or lacks its certificate");
    if (stamped.nonce?.toBigInt() !== nonce.toBigInt()) throw refusal("gave the answer to another request");
    if (!holds) throw refusal("gave a time stamp that does not hold for this file");
    const { genTime } = stamped;
    const isInDate = certificate.validFromDate <= genTime && genTime <= certificate.validToDate;
    if (!isInDate || !(certificate.keyUsage as string[] | undefined)?.includes(TIME_STAMPING))
      throw refusal("signed with a certificate that is out of date, or is not for time stamps");
    if (Math.abs(genTime.getTime() - Date.now()) > MOST_DRIFT)
      throw refusal(
        `gave the time as ${utcText(genTime)}, and this computer has ${utcText(new Date())}`,
        "Set this computer's clock, or try another server.",
      );
    return token;
  };
}
