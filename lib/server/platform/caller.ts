import type { Actor } from "@/lib/domain/platform/actor";

export interface Idempotency {
  path: string;
  key: string;
  /** Of the body without its signatures, which differ each time that they are made. */
  requestHash: string;
}

/** Who asks for a command, and how. Commands that a job runs have no caller. */
export interface Caller {
  actor: Actor;
  via: "screen" | "api";
  /** The session of someone at a screen. */
  sessionId?: string;
  /** The token of a program. */
  tokenId?: string;
  /** Spent by the request's first write, whose result answers every repeat. */
  idempotency?: Idempotency;
  /** The request's JSON body exactly as sent, which is what a signature covers. */
  sentBody?: Record<string, unknown>;
}
