import { createHash } from "node:crypto";
import { canonicalJson } from "@/lib/domain/platform/log/canonical";
import { invalid } from "@/lib/domain/platform/refusal";
import type { Idempotency } from "@/lib/server/platform/caller";

const MAX_KEY_LENGTH = 255;

/** ECDSA gives a different signature each time, and a retry may well sign again. */
function withoutSignatures(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutSignatures);
  if (typeof value !== "object" || value === null) return value;
  const members = Object.entries(value).filter(([key]) => key !== "signature");
  return Object.fromEntries(members.map(([key, member]) => [key, withoutSignatures(member)]));
}

export function idempotencyOf(
  request: Request,
  url: URL,
  sent: Record<string, unknown>,
  upload: Uint8Array,
): Idempotency | undefined {
  const key = request.headers.get("idempotency-key");
  if (key === null || request.method === "GET") return undefined;
  if (key === "") throw invalid({ field: "Idempotency-Key", code: "REQUIRED" });
  if (key.length > MAX_KEY_LENGTH)
    throw invalid({ field: "Idempotency-Key", code: "TOO_LONG", params: { max: MAX_KEY_LENGTH } });
  const described = canonicalJson([request.method, url.search, withoutSignatures(sent)]);
  return { key, path: url.pathname, requestHash: createHash("sha256").update(described).update(upload).digest("hex") };
}
