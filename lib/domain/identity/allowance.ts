import { MINUTE_MS } from "@/lib/domain/platform/time";

/** What a caller has left of a minute's requests. It fills again evenly. */
export interface Allowance {
  left: number;
  atMs: number;
}

/** Takes one request out of an allowance. `waitSeconds` is 0 if there was one to take. */
export function spend(
  before: Allowance | undefined,
  perMinute: number,
  atMs: number,
): { after: Allowance; waitSeconds: number } {
  const earned = before ? before.left + ((atMs - before.atMs) * perMinute) / MINUTE_MS : perMinute;
  const left = Math.min(perMinute, earned);
  if (left >= 1) return { after: { left: left - 1, atMs }, waitSeconds: 0 };
  return { after: { left, atMs }, waitSeconds: Math.ceil(((1 - left) * 60) / perMinute) };
}
