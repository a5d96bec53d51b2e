import { createHash, sign, X509Certificate } from "node:crypto";
import * as asn1 from "asn1js";
import * as pki from "pkijs";
import type { Signer } from "./certificate.ts";

/* The CMS of a PAdES baseline signature: detached, and bound to its certificate. It is B-B, or B-T with a time stamp. */

/** Gets an RFC 3161 token that says when some bytes existed. */
export type Stamper = (content: Uint8Array) => Promise<Uint8Array>;

export const OID = {
  data: "1.2.840.113549.1.7.1",
  signedData: "1.2.840.113549.1.7.2",
  contentType: "1.2.840.113549.1.9.3",
  messageDigest: "1.2.840.113549.1.9.4",
  signingCertificateV2: "1.2.840.113549.1.9.16.2.47",
  timeStamp: "1.2.840.113549.1.9.16.1.4",
  signatureTimeStamp: "1.2.840.113549.1.9.16.2.14",
  sha256: "2.16.840.1.101.3.4.2.1",
  rsa: "1.2.840.113549.1.1.1",
  ecdsaWithSha256: "1.2.840.10045.4.3.2",
};

export const hashOf = (bytes: Uint8Array): Uint8Array<ArrayBuffer> =>
  new Uint8Array(createHash("sha256").update(bytes).digest());
export const octets = (bytes: Uint8Array): asn1.OctetString =>
  new asn1.OctetString({ valueHex: new Uint8Array(bytes).buffer });
const parsed = ({ raw }: X509Certificate): pki.Certificate => pki.Certificate.fromBER(new Uint8Array(raw));
const sequence = (...value: asn1.BaseBlock[]): asn1.Sequence => new asn1.Sequence({ value });

export async function signDetached(content: Uint8Array, signer: Signer, stamper?: Stamper): Promise<Buffer> {
  const { key, certificate, chain } = signer;
  const certificates = [certificate, ...chain].map(parsed);
  const { issuer, serialNumber } = parsed(certificate);
  // In the order that DER sorts them.
  const attributes = [
    new pki.Attribute({ type: OID.contentType, values: [new asn1.ObjectIdentifier({ value: OID.data })] }),
    new pki.Attribute({ type: OID.messageDigest, values: [octets(hashOf(content))] }),
    new pki.Attribute({
      type: OID.signingCertificateV2,
      values: [sequence(sequence(sequence(octets(hashOf(certificate.raw)))))],
    }),
  ];
  const signed = new Uint8Array(new asn1.Set({ value: attributes.map((it) => it.toSchema()) }).toBER());
  const digestAlgorithm = new pki.AlgorithmIdentifier({ algorithmId: OID.sha256 });
  const signerInfo = new pki.SignerInfo({
    version: 1,
    sid: new pki.IssuerAndSerialNumber({ issuer, serialNumber }),
    digestAlgorithm,
    signedAttrs: new pki.SignedAndUnsignedAttributes({ type: 0, attributes }),
    signatureAlgorithm: new pki.AlgorithmIdentifier(
      key.asymmetricKeyType === "ec"
        ? { algorithmId: OID.ecdsaWithSha256 }
        : { algorithmId: OID.rsa, algorithmParams: new asn1.Null() },
    ),
    signature: octets(sign("sha256", signed, key)),
  });
  if (stamper) {
    const token = asn1.fromBER(new Uint8Array(await stamper(signerInfo.signature.valueBlock.valueHexView))).result;
    const stamp = new pki.Attribute({ type: OID.signatureTimeStamp, values: [token] });
    signerInfo.unsignedAttrs = new pki.SignedAndUnsignedAttributes({ type: 1, attributes: [stamp] });
  }
  const data = new pki.SignedData({
    version: 1,
    digestAlgorithms: [digestAlgorithm],
    encapContentInfo: new pki.EncapsulatedContentInfo({ eContentType: OID.data }),
    certificates,
    signerInfos: [signerInfo],
  });
  return Buffer.from(
    new pki.ContentInfo({ contentType: OID.signedData, content: data.toSchema(true) }).toSchema().toBER(),
  );
}

const partsOf = (node: unknown): unknown[] => (node instanceof asn1.Sequence ? node.valueBlock.value : []);

/** Whether the certificate is the one that was signed for, where the signature gives its SHA-256. */
function isBound({ signedAttrs }: pki.SignerInfo, certificate: X509Certificate): boolean {
  const attribute = signedAttrs?.attributes.find(({ type }) => type === OID.signingCertificateV2);
  const [hash] = partsOf(partsOf(partsOf(attribute?.values[0])[0])[0]);
  return (
    !(hash instanceof asn1.OctetString) || Buffer.from(hashOf(certificate.raw)).equals(hash.valueBlock.valueHexView)
  );
}

export interface CmsCheck {
  readonly holds: boolean;
  readonly certificate: X509Certificate | undefined;
  /** What it says, if it is a time stamp and not a signature. */
  readonly stamped?: pki.TSTInfo | undefined;
  /** The time stamp inside a signature, which says when that was made. */
  readonly innerStamp?: CmsCheck | undefined;
}

export const UNREADABLE: CmsCheck = { holds: false, certificate: undefined };

async function checkInnerStamp({ unsignedAttrs, signature }: pki.SignerInfo): Promise<CmsCheck | undefined> {
  const [token] = unsignedAttrs?.attributes.find(({ type }) => type === OID.signatureTimeStamp)?.values ?? [];
  if (!(token instanceof asn1.BaseBlock)) return undefined;
  const check = await checkDetached(token.valueBeforeDecodeView, signature.valueBlock.valueHexView);
  return check.stamped ? check : UNREADABLE;
}

/** Checks a signature or a time stamp, padded with zeros, against what it signs. Nothing is looked up anywhere. */
export async function checkDetached(padded: Uint8Array, content: Uint8Array): Promise<CmsCheck> {
  try {
    const { result, offset } = asn1.fromBER(new Uint8Array(padded));
    if (offset < 0 || padded.subarray(offset).some((byte) => byte !== 0)) return UNREADABLE;
    const data = new pki.SignedData({ schema: new pki.ContentInfo({ schema: result }).content });
    const { eContentType, eContent } = data.encapContentInfo;
    const [signerInfo] = data.signerInfos;
    // Only a time stamp holds content. A signature that did would be checked against that, and not against the file.
    if (!signerInfo || Boolean(eContent) !== (eContentType === OID.timeStamp)) return UNREADABLE;
    const stamped = eContent && pki.TSTInfo.fromBER(eContent.getValue());
    const { signatureVerified, signerCertificate, message } = await data
      .verify({ signer: 0, data: new Uint8Array(content).buffer, extendedMode: true })
      .catch((error: pki.SignedDataVerifyError) => error);
    // PKI.js gives no verdict either for a changed file or for an algorithm that it lacks. Only its message tells which.
    const hasVerdict = typeof signatureVerified === "boolean" || /digest doesn't match/.test(message);
    if (!signerCertificate || !hasVerdict) return UNREADABLE;
    const certificate = new X509Certificate(Buffer.from(signerCertificate.toSchema().toBER()));
    return {
      holds: signatureVerified === true && isBound(signerInfo, certificate),
      certificate,
      stamped,
      innerStamp: stamped ? undefined : await checkInnerStamp(signerInfo),
    };
  } catch {
    return UNREADABLE;
  }
}
