import { createPrivateKey, type KeyObject, X509Certificate } from "node:crypto";
import { BitString } from "asn1js";
import forge from "node-forge";
import { Certificate } from "pkijs";
import { UserError } from "../../src/calc/error.ts";
import { required } from "../../src/calc/lists.ts";

export interface Signer {
  readonly key: KeyObject;
  readonly certificate: X509Certificate;
  /** The other certificates of the file, which lead to its authority. */
  readonly chain: readonly X509Certificate[];
}

/** The curves that PKI.js can verify, as Node names them. */
const CURVES = new Set<string | undefined>(["prime256v1", "secp384r1", "secp521r1"]);

export const FIT_CERTIFICATE = "Sign with a document-signing certificate from your certificate authority.";

const LEAST_BITS = { rsa: 2048, ec: 256 };
const KEY_USAGE = "2.5.29.15";
/** The first two bits of a key's usage: digital signature, and non-repudiation. */
const SIGNING = 0b1100_0000;
/** The purposes that Windows gives to certificates for encrypting files and documents. */
const ENCRYPTING = ["1.3.6.1.4.1.311.10.3.4", "1.3.6.1.4.1.311.10.3.4.1", "1.3.6.1.4.1.311.80.1"];

const derOf = (node: forge.asn1.Asn1): Buffer => Buffer.from(forge.asn1.toDer(node).getBytes(), "binary");

/** The common name in a certificate's subject, or else all of the subject. */
export function nameIn(certificate: X509Certificate): string {
  const { CN } = certificate.toLegacyObject().subject;
  return CN ? [CN].flat().join(", ") : certificate.subject.replaceAll("\n", ", ");
}

/** Why a certificate should sign nothing, if there is a reason. It completes "The certificate ...". */
export function unfitnessOf(certificate: X509Certificate): string | undefined {
  const { modulusLength, namedCurve } = certificate.publicKey.asymmetricKeyDetails ?? {};
  const least = modulusLength ? LEAST_BITS.rsa : LEAST_BITS.ec;
  const bits = modulusLength ?? (namedCurve ? certificate.toLegacyObject().bits : undefined) ?? least;
  if (bits < least) return `has a key of ${bits} bits, and a safe signature needs at least ${least}`;

  const { extensions = [] } = Certificate.fromBER(new Uint8Array(certificate.raw));
  const usage: unknown = extensions.find(({ extnID }) => extnID === KEY_USAGE)?.parsedValue;
  const maySign = !(usage instanceof BitString) || ((usage.valueBlock.valueHexView[0] ?? 0) & SIGNING) !== 0;
  // Node's name for the extended usages.
  const purposes = certificate.keyUsage as string[] | undefined;
  if (!maySign || purposes?.every((it) => ENCRYPTING.includes(it)))
    return "is for encryption or another use, and not for signing documents";
  return undefined;
}

/**
 * Forge keeps the signed part of an RSA certificate as it was, but writes the algorithm after it anew, and wrongly for
 * RSA-PSS. The signed part names the same algorithm, as the first sequence in it (RFC 5280, 4.1.1.2).
 */
function originalOf({ cert, asn1 }: forge.pkcs12.Bag): Buffer {
  if (!cert) return derOf(asn1);
  const { Class, Type, create } = forge.asn1;
  const signed = cert.tbsCertificate;
  const first = (signed.value as forge.asn1.Asn1[]).find(({ type }) => type === Type.SEQUENCE);
  const algorithm = required(first, "the certificate's algorithm");
  const signature = create(Class.UNIVERSAL, Type.BITSTRING, false, `\0${cert.signature}`);
  return derOf(create(Class.UNIVERSAL, Type.SEQUENCE, true, [signed, algorithm, signature]));
}

function bagsIn(bytes: Uint8Array, password: string): forge.pkcs12.Bag[] {
  // Forge refuses padding after the file's end unless it is given this option, which its types lack.
  const options = { parseAllBytes: false } as unknown as boolean;
  const parse = (): forge.asn1.Asn1 => forge.asn1.fromDer(Buffer.from(bytes).toString("binary"), options);
  const open = (file: forge.asn1.Asn1, secret: string): forge.pkcs12.Bag[] =>
    forge.pkcs12.pkcs12FromAsn1(file, secret).safeContents.flatMap((it) => it.safeBags);
  try {
    return open(parse(), password);
  } catch (error) {
    // AES takes the password as UTF-8, and the MAC as UTF-16, but forge gives both one string. The MAC has passed.
    if (/^\p{ASCII}*$/u.test(password) || /MAC/.test((error as Error).message)) throw error;
    const file = parse();
    (file.value as forge.asn1.Asn1[]).length = 2;
    return open(file, forge.util.encodeUtf8(password));
  }
}

/** Opens a PKCS#12 file. `name` is what an error calls it. No error holds the password. */
export function openCertificate(bytes: Uint8Array, password: string, name: string): Signer {
  let bags: forge.pkcs12.Bag[];
  try {
    bags = bagsIn(bytes, password);
  } catch (cause) {
    if (/password/i.test((cause as Error).message))
      throw new UserError(`The password does not open ${name}.`, "Check the password.");
    throw new UserError(
      `${name} cannot be read as a PKCS#12 file.`,
      "Export the certificate with its private key, as .p12 or .pfx.",
    );
  }
  // Forge decodes what is RSA, and leaves the rest as ASN.1.
  const { pki } = forge;
  const certificates = bags
    .filter((it) => it.type === pki.oids.certBag)
    .map((it) => new X509Certificate(originalOf(it)));
  const keys = bags
    .filter((it) => it.type === pki.oids.keyBag || it.type === pki.oids.pkcs8ShroudedKeyBag)
    .map((it) =>
      createPrivateKey(it.key ? pki.privateKeyToPem(it.key) : { key: derOf(it.asn1), format: "der", type: "pkcs8" }),
    );
  const [pair, another] = keys.flatMap((key) =>
    certificates.filter((it) => it.checkPrivateKey(key)).map((certificate) => ({ key, certificate })),
  );
  if (!pair || another)
    throw new UserError(
      `${name} has ${pair ? "more than one" : "no"} certificate with a private key.`,
      "Export your signing certificate alone, with its private key.",
    );

  const { key, certificate } = pair;
  if (key.asymmetricKeyType !== "rsa" && !CURVES.has(key.asymmetricKeyDetails?.namedCurve))
    throw new UserError(
      `${name} has a key that is neither RSA nor ECDSA on P-256, P-384 or P-521.`,
      "Issue without --certificate, and sign with your own tool.",
    );
  const unfitness = unfitnessOf(certificate);
  if (unfitness) throw new UserError(`The certificate in ${name} ${unfitness}.`, FIT_CERTIFICATE);
  const { validFromDate: from, validToDate: to } = certificate;
  const now = new Date();
  if (now < from || now > to) {
    const [first, last] = [from, to].map((it) => it.toISOString().slice(0, 10));
    throw new UserError(
      `The certificate in ${name} is valid only from ${first} to ${last}.`,
      "Sign with one that is valid today.",
    );
  }
  return { key, certificate, chain: certificates.filter((it) => it !== certificate) };
}
