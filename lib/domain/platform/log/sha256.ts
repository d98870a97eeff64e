import { sha256 as portable } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

// Node's own is several times faster. Asked for in this way, it is no part of what a browser loads.
const native = globalThis.process?.getBuiltinModule?.("node:crypto");

/** Text is hashed as UTF-8. */
export const sha256 = (data: Uint8Array | string): Uint8Array =>
  native ? native.hash("sha256", data, "buffer") : portable(data);

export const sha256Hex = (data: Uint8Array | string): string =>
  native ? native.hash("sha256", data) : bytesToHex(portable(data));
