import type { Actor } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { sha256Text } from "@/lib/domain/platform/text";
import { db } from "@/lib/server/platform/runtime";
import { FILE_OWNERS } from "./file-owners";

export interface FileContent {
  sha256: string;
  mediaType: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** Someone else's file is not found, exactly like one that was never uploaded. */
export async function requireVisibleFile(actor: Actor, sha256: string): Promise<void> {
  if (!sha256Text.safeParse(sha256).success) throw notFound();
  const links = await (await db()).fileLink.findMany({ where: { sha256 } });
  for (const [kind, seesAny] of Object.entries(FILE_OWNERS)) {
    const ids = links.filter(({ ownerKind }) => ownerKind === kind).map(({ ownerId }) => ownerId);
    if (ids.length > 0 && (await seesAny(actor, ids))) return;
  }
  throw notFound();
}

export async function findFile(actor: Actor, sha256: string): Promise<FileContent> {
  await requireVisibleFile(actor, sha256);
  const select = { sha256: true, mediaType: true, bytes: true };
  return (await db()).file.findUniqueOrThrow({ where: { sha256 }, select });
}
