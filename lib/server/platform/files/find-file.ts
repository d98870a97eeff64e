import type { Actor } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { sha256Text } from "@/lib/domain/platform/text";
import { registered } from "@/lib/server/platform/registry";
import { db } from "@/lib/server/platform/runtime";
import type { FileOwner } from "./link-files";

/** A kind of record that can hold files. A file has no audience but that of its records. */
interface FileOwnerKind {
  kind: FileOwner["kind"];
  seesAny(actor: Actor, ids: string[]): Promise<boolean>;
}

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    fileOwners: FileOwnerKind;
  }
}

interface FileContent {
  sha256: string;
  mediaType: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** Someone else's file is not found, exactly like one that was never uploaded. */
export async function requireVisibleFile(actor: Actor, sha256: string): Promise<void> {
  if (!sha256Text.safeParse(sha256).success) throw notFound();
  const links = await db().fileLink.findMany({ where: { sha256 } });
  // Personal data has a route of its own, which logs each opening.
  if (links.some(({ ownerKind }) => ownerKind === "private")) throw notFound();
  for (const { kind, seesAny } of registered("fileOwners")) {
    const ids = links.filter(({ ownerKind }) => ownerKind === kind).map(({ ownerId }) => ownerId);
    if (ids.length > 0 && (await seesAny(actor, ids))) return;
  }
  throw notFound();
}

export async function findFile(actor: Actor, sha256: string): Promise<FileContent> {
  await requireVisibleFile(actor, sha256);
  const select = { sha256: true, mediaType: true, bytes: true };
  return db().file.findUniqueOrThrow({ where: { sha256 }, select });
}
