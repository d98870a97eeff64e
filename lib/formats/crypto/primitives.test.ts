import { generateKeyPairSync, sign } from "node:crypto";
import { expect, test } from "vitest";
import type { PublicKey } from "@/lib/domain/platform/signature";
import { primitives as native } from "./native";
import { primitives as portable } from "./portable";

const TEXT = "划款 1,000.00";
const P256_ORDER = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n;
const flipped = (bytes: Uint8Array) => bytes.map((byte, at) => (at === 5 ? byte ^ 1 : byte));

test.each(Object.entries({ native, portable }))(
  "%s primitives take what Node signed, and nothing else",
  async (_, it) => {
    const log = generateKeyPairSync("ed25519");
    const logKey = Buffer.from(log.publicKey.export({ format: "jwk" }).x!, "base64url");
    const seal = sign(null, Buffer.from(TEXT), log.privateKey);
    const seals = [seal, flipped(seal), seal.subarray(1)];
    expect(seals.map((one) => it.verifyEd25519(logKey, TEXT, one))).toEqual([true, false, false]);

    const person = generateKeyPairSync("ec", { namedCurve: "P-256" });
    const key = person.publicKey.export({ format: "jwk" }) as PublicKey;
    const signature = sign("sha256", Buffer.from(TEXT), { key: person.privateKey, dsaEncoding: "ieee-p1363" });
    // Browsers sign with either of the two values of s.
    const otherS = (P256_ORDER - BigInt(`0x${signature.toString("hex", 32)}`)).toString(16).padStart(64, "0");
    const twin = Buffer.concat([signature.subarray(0, 32), Buffer.from(otherS, "hex")]);
    const signatures = [signature, twin, flipped(signature), new Uint8Array(64)];
    expect(signatures.map((one) => it.verifyP256(key, TEXT, one))).toEqual([true, true, false, false]);
    expect(await Promise.all(signatures.map((one) => it.verifyP256Aside(key, TEXT, one)))).toEqual([
      true,
      true,
      false,
      false,
    ]);

    const long = Buffer.alloc(100_001, TEXT).subarray(1);
    expect(it.encodeBase64(long)).toBe(long.toString("base64"));
    expect(Buffer.from(it.decodeBase64(long.toString("base64url"))).equals(long)).toBe(true);
  },
);
