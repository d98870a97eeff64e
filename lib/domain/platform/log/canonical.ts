import { sha256Hex } from "./sha256";

const NEEDS_CARE = /["\\\0-\x1f\ud800-\udfff]/;

function quoted(text: string): string {
  if (!NEEDS_CARE.test(text)) return `"${text}"`;
  if (!text.isWellFormed()) throw new TypeError("Half a surrogate pair has no JSON form");
  return JSON.stringify(text);
}

function objectForm(object: Record<string, unknown>): string {
  let members = "";
  for (const name of Object.keys(object).sort()) {
    if (object[name] !== undefined) members += `${members && ","}${quoted(name)}:${canonicalJson(object[name])}`;
  }
  return `{${members}}`;
}

/**
 * The RFC 8785 form: the same text for the same data, whatever the order of its members. Every write and every
 * verified event takes it several times, so it is written for speed; a test holds it to the `canonicalize` package.
 */
export function canonicalJson(value: unknown): string {
  if (typeof value === "string") return quoted(value);
  if (value === null || typeof value === "boolean" || Number.isFinite(value)) return String(value);
  if (typeof value !== "object") throw new TypeError("The value has no JSON form");
  if (Array.isArray(value)) return `[${value.map((item) => canonicalJson(item ?? null)).join()}]`;
  return value instanceof Date ? canonicalJson(value.toJSON()) : objectForm(value as Record<string, unknown>);
}

/** Hex SHA-256 of the RFC 8785 form, computed alike by server, browser and verifier. */
export const digestOf = (value: unknown): string => sha256Hex(canonicalJson(value));
