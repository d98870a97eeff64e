import { originOf } from "@/lib/domain/platform/destinations";
import { isAllowed } from "./allow-list";

const TIMEOUT_MS = 10_000;
const MOST_ANSWER_BYTES = 16_384;

export type OutboundFault = "notAllowed" | "unreachable" | "redirected" | "refused";

export type Posted =
  | { ok: true; status: number; /** The start of the answer. */ text: string }
  | { ok: false; fault: OutboundFault; status?: number };

async function startOf({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= MOST_ANSWER_BYTES) break;
  }
  return Buffer.concat(chunks).subarray(0, MOST_ANSWER_BYTES).toString();
}

/**
 * The one way out over HTTP. It sends only to an origin on the operator's allow-list as that stands now, and follows
 * no redirect, which could lead anywhere. A string is sent as it is, for a body that has been signed.
 */
export async function postJson(
  url: string,
  body: object | string,
  headers: Record<string, string> = {},
): Promise<Posted> {
  const origin = originOf(url);
  if (!origin || !(await isAllowed(origin))) return { ok: false, fault: "notAllowed" };
  try {
    const response = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
      redirect: "manual",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const { ok, status } = response;
    const text = await startOf(response);
    return ok ? { ok, status, text } : { ok, status, fault: status < 400 ? "redirected" : "refused" };
  } catch {
    return { ok: false, fault: "unreachable" };
  }
}
