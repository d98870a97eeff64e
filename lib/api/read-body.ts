import { MAX_FILE_MEGABYTES } from "@/lib/domain/platform/dropped-files";
import { invalid, Refusal } from "@/lib/domain/platform/refusal";
import { hasInvisibles } from "@/lib/domain/platform/typed-text";

export const MEGABYTE = 1024 * 1024;
export const MAX_UPLOAD_MEGABYTES = MAX_FILE_MEGABYTES;
export const MAX_JSON_MEGABYTES = 2;
const MAX_JSON_DEPTH = 20;

/** Gives a request's body, or refuses one of more than so many megabytes. */
export type ReceiveBody = (megabytes: number, sender: "known" | "anonymous") => Promise<Uint8Array>;

export const tooLarge = (megabytes: number): Refusal =>
  new Refusal("too-large", "TOO_LARGE", { params: { megabytes } });

export function requireLengthWithin(contentLength: string | null | undefined, megabytes: number): void {
  if (Number(contentLength) > megabytes * MEGABYTE) throw tooLarge(megabytes);
}

/** For a request that Hufu's own server did not take in. Stops at the limit, whatever it said its length was. */
export async function readBytes(request: Request, megabytes: number): Promise<Buffer> {
  requireLengthWithin(request.headers.get("content-length"), megabytes);
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0, next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    size += next.value.length;
    if (size > megabytes * MEGABYTE) throw tooLarge(megabytes);
    chunks.push(next.value);
  }
  return Buffer.concat(chunks);
}

/**
 * A signed body is stored and hashed as it came, so it must be something that PostgreSQL and RFC 8785 can both hold,
 * and must say nothing that a reader cannot see.
 */
function requireStorable(value: unknown, path: string[], isSigned = false): void {
  const field = (): string => path.join(".");
  if (path.length > MAX_JSON_DEPTH) throw invalid({ field: field(), code: "MALFORMED" });
  if (typeof value === "number" && !Number.isFinite(value)) throw invalid({ field: field(), code: "MALFORMED" });
  if (
    typeof value === "string" &&
    (value.includes("\0") || !value.isWellFormed() || (isSigned && hasInvisibles(value)))
  )
    throw invalid({ field: field(), code: "UNPRINTABLE" });
  if (typeof value !== "object" || value === null) return;
  const isUnderSignature = isSigned || ("signature" in value && Boolean(value.signature));
  for (const [key, member] of Object.entries(value)) {
    requireStorable(key, path, isUnderSignature);
    path.push(key);
    requireStorable(member, path, isUnderSignature);
    path.pop();
  }
}

/** A JSON object. No body at all reads as an empty one. */
export function jsonFrom(bytes: Uint8Array): Record<string, unknown> {
  if (bytes.length === 0) return {};
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    throw invalid({ field: "", code: "NOT_JSON" });
  }
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw invalid({ field: "", code: "NOT_JSON" });
  requireStorable(value, []);
  return value as Record<string, unknown>;
}
