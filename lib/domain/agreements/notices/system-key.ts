import { bytesToHex, hexToBytes } from "@noble/hashes/utils";
import type { Parsed } from "@/lib/domain/platform/refusal";
import { KEY_ALGORITHMS, type KeyAlgorithm, type PublicKey, type VerifyingKey } from "@/lib/domain/platform/signature";

type SystemKey = { kty: "EC"; crv: KeyAlgorithm; x: string; y: string };

/** Both curves are y² = x³ − 3x + b modulo p. `spki` is what precedes the point in a SubjectPublicKeyInfo. */
const CURVES: Record<KeyAlgorithm, { p: bigint; b: bigint; spki: string }> = {
  "P-256": {
    p: 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffffn,
    b: 0x5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604bn,
    spki: "3059301306072a8648ce3d020106082a8648ce3d03010703420004",
  },
  SM2: {
    p: 0xfffffffeffffffffffffffffffffffffffffffff00000000ffffffffffffffffn,
    b: 0x28e9fa9e9d9f5e344d5a9e4bcf6509a7f39789f515ab8f92ddbcbd414d940e93n,
    spki: "3059301306072a8648ce3d020106082a811ccf5501822d03420004",
  },
};

const PEM = /^-----BEGIN PUBLIC KEY-----([A-Za-z0-9+/]{122}==)-----END PUBLIC KEY-----$/;
const COORDINATE = /^[\w-]{43}$/;
const COORDINATE_DIGITS = 64;

const hexOf = (base64: string): string =>
  bytesToHex(Uint8Array.from(atob(base64.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0)));
const base64Of = (hex: string): string => btoa(String.fromCharCode(...hexToBytes(hex)));
const coordinateOf = (hex: string): string => base64Of(hex).replaceAll("+", "-").replaceAll("/", "_").replace("=", "");

/** x‖y in hex. */
export const pointOf = ({ x, y }: PublicKey): string => hexOf(x) + hexOf(y);

function keyAt(algorithm: KeyAlgorithm | undefined, point: string): Parsed<SystemKey> {
  if (!algorithm) return { ok: false, code: "NOT_A_SYSTEM_KEY" };
  const { p, b } = CURVES[algorithm];
  const [xHex, yHex] = [point.slice(0, COORDINATE_DIGITS), point.slice(COORDINATE_DIGITS)];
  const [x, y] = [BigInt(`0x${xHex}`), BigInt(`0x${yHex}`)];
  if (x >= p || y >= p || (x ** 3n - 3n * x + b - y * y) % p !== 0n) return { ok: false, code: "KEY_OFF_CURVE" };
  return { ok: true, value: { kty: "EC", crv: algorithm, x: coordinateOf(xHex), y: coordinateOf(yHex) } };
}

/** Reads a PEM or a JWK into the key's one spelling, so that a stopped key cannot return under another fingerprint. */
export function readSystemKey(given: string | PublicKey): Parsed<SystemKey> {
  if (typeof given !== "string") {
    if ("d" in given) return { ok: false, code: "PRIVATE_KEY_GIVEN" };
    const sound = given.kty === "EC" && COORDINATE.test(given.x) && COORDINATE.test(given.y);
    return sound
      ? keyAt(
          KEY_ALGORITHMS.find((name) => name === given.crv),
          pointOf(given),
        )
      : keyAt(undefined, "");
  }
  if (given.includes("PRIVATE KEY")) return { ok: false, code: "PRIVATE_KEY_GIVEN" };
  const der = hexOf(PEM.exec(given.replace(/\s*\n\s*/g, "").trim())?.[1] ?? "");
  const algorithm = KEY_ALGORITHMS.find((name) => der.startsWith(CURVES[name].spki));
  return keyAt(algorithm, der.slice(-2 * COORDINATE_DIGITS));
}

export function pemOf({ algorithm, publicKey }: Omit<VerifyingKey, "fingerprint">): string {
  const lines = base64Of(CURVES[algorithm].spki + pointOf(publicKey)).replace(/.{64}/, "$&\n");
  return `-----BEGIN PUBLIC KEY-----\n${lines}\n-----END PUBLIC KEY-----\n`;
}
