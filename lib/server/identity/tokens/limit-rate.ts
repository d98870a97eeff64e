import { LRUCache } from "lru-cache";
import { type Allowance, spend } from "@/lib/domain/identity/allowance";
import { Refusal } from "@/lib/domain/platform/refusal";
import { runtime } from "@/lib/server/platform/runtime";

// In memory, so that a request costs the database nothing. Each instance therefore counts for itself.
const allowances = new LRUCache<string, Allowance>({ max: 10_000 });

export function limitRate(tokenId: string): void {
  const perMinute = runtime().settings.apiRateLimit;
  if (!perMinute) return;
  const { after, waitSeconds } = spend(allowances.get(tokenId), perMinute, performance.now());
  allowances.set(tokenId, after);
  if (waitSeconds === 0) return;
  throw new Refusal("too-fast", "RATE_LIMITED", { params: { perMinute, retryAfterSeconds: waitSeconds } });
}
