import type { KeyView } from "@/lib/domain/identity/views";
import type { Actor } from "@/lib/domain/platform/actor";
import { toIso } from "@/lib/domain/platform/time";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { db } from "@/lib/server/platform/runtime";

/** Never the wrapped key, which only its owner may fetch. */
export const KEY_VIEWS = {
  select: { id: true, fingerprint: true, status: true, createdAt: true, admittedAt: true, endedAt: true },
  orderBy: { createdAt: "desc" },
  take: 50,
} as const;

export function keyViewOf(key: Prisma.SigningKeyGetPayload<typeof KEY_VIEWS>): KeyView {
  const { status, createdAt, admittedAt, endedAt } = key;
  return {
    ...key,
    status,
    createdAt: toIso(createdAt),
    admittedAt: admittedAt && toIso(admittedAt),
    endedAt: endedAt && toIso(endedAt),
  };
}

export async function listOwnKeys(actor: Actor): Promise<KeyView[]> {
  return (await db().signingKey.findMany({ where: { personId: actor.id }, ...KEY_VIEWS })).map(keyViewOf);
}
