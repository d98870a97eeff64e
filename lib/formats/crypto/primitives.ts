import type { PublicKey } from "@/lib/domain/platform/signature";

/**
 * All that verifying asks of its platform. `native.ts` has Node's; the offline page is bundled with `portable.ts` in
 * its place, and is otherwise the same code as `hufu verify`.
 */
export interface Primitives {
  /** SHA-256 in pieces. Text is hashed as UTF-8. */
  startHash(): { update(data: Uint8Array | string): unknown; digest(): Uint8Array };
  encodeBase64(bytes: Uint8Array): string;
  /** Takes base64url too. What is neither gives some other bytes, or none. */
  decodeBase64(text: string): Uint8Array;
  verifyEd25519(publicKey: Uint8Array, text: string, signature: Uint8Array): boolean;
  /** ECDSA with SHA-256, on r‖s. */
  verifyP256(publicKey: PublicKey, text: string, signature: Uint8Array): boolean;
  /** The same, off the main thread. It may reject where the platform cannot. */
  verifyP256Aside(publicKey: PublicKey, text: string, signature: Uint8Array): Promise<boolean>;
}
