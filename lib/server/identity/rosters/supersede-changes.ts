import type { Write } from "@/lib/server/platform/write";

/** Closes a person's pending changes: all of them, or those that would admit one key. */
export async function supersedeChanges({ tx, now }: Write, personId: string, fingerprint?: string): Promise<void> {
  const admitsKey = fingerprint ? { content: { path: ["key", "fingerprint"], equals: fingerprint } } : {};
  await tx.rosterChange.updateMany({
    where: { personId, status: "pending", ...admitsKey },
    data: { status: "superseded", decidedAt: now },
  });
}
