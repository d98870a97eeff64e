import type { PersonRef } from "@/lib/domain/platform/actor";
import type { Audience } from "@/lib/domain/platform/log/entry";

/** Such as "notice.confirm". Each area's stored.ts lists its kinds, and the body of each. */
export type LogKind = keyof Stored.LogBodies;

export interface LogEvent<Kind extends LogKind = LogKind> {
  /** The fund's or organisation's id. */
  log: string;
  kind: Kind;
  audience: Audience;
  subjectId: string;
  /** Looked up when not given. */
  subjectSeq?: number;
  /** The write path adds `actor` unless it is there. */
  body: Stored.LogBodies[Kind] & { actor?: PersonRef | null };
}

export type KindsFrom<Start extends string> = Extract<LogKind, `${Start}${string}`>;

/** The body of an entry that was found by its kind, or by how its kind starts. */
export function bodyOf<Start extends string>(
  { kind, body }: { kind: string; body: unknown },
  ...starts: Start[]
): Stored.LogBodies[KindsFrom<Start>] & { actor: PersonRef | null } {
  if (!starts.some((start) => kind.startsWith(start))) throw new Error(`Expected ${starts.join(" or ")}, not ${kind}`);
  return body as ReturnType<typeof bodyOf<Start>>;
}
