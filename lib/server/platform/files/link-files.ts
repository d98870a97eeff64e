import type { Actor } from "@/lib/domain/platform/actor";
import type { Tx } from "@/lib/server/platform/database/client";
import { invalid } from "@/lib/domain/platform/refusal";
import type { Write } from "@/lib/server/platform/write";

export interface FileOwner {
  kind:
    | "upload"
    | "uploader"
    | "organisation"
    | "fund"
    | "instruction"
    | "outgoing"
    | "notice"
    | "paper"
    | "letter"
    | "matter"
    | "private";
  id: string;
}

/**
 * Shows files to whoever may see `owner`. Knowing a hash gains nothing: each file must have been uploaded by the
 * acting person's organisation, or belong to that owner already. A colleague's upload that is on a notice goes only
 * on another notice, or attaching a seal to one's own draft would be a way to see it.
 */
export async function linkFiles(w: Write, sha256s: string[], owner: FileOwner, field: string): Promise<void> {
  const wanted = [...new Set(sha256s)];
  if (wanted.length === 0) return;
  if (w.actor) await requireLinkable({ tx: w.tx, actor: w.actor }, wanted, owner, field);
  await recordLinks(w, wanted, owner);
}

/** The check alone, for a record that is vetted before it is stored. `wanted` has no repeats. */
export async function requireLinkable(
  { tx, actor }: { tx: Tx; actor: Actor },
  wanted: string[],
  owner: FileOwner,
  field: string,
): Promise<void> {
  const link = { ownerKind: owner.kind, ownerId: owner.id };
  const own = { some: { OR: [link, { ownerKind: "uploader", ownerId: actor.id }] } };
  const colleagues = {
    some: { ownerKind: "upload", ownerId: actor.organisationId },
    none: owner.kind === "notice" ? undefined : { ownerKind: "notice" },
  };
  // A private file is on nothing else: it would either be shown there, or vanish from there.
  const apart = {
    none: { ownerKind: owner.kind === "private" ? { notIn: ["private", "upload", "uploader"] } : "private" },
  };
  const held = await tx.file.count({
    where: { sha256: { in: wanted }, links: apart, OR: [{ links: own }, { links: colleagues }] },
  });
  if (held < wanted.length) throw invalid({ field, code: "NOT_A_FILE" });
}

/** Unchecked: for files that the caller has just kept or has vetted itself. */
export async function recordLinks({ tx }: Pick<Write, "tx">, sha256s: string[], ...owners: FileOwner[]): Promise<void> {
  const data = sha256s.flatMap((sha256) => owners.map(({ kind, id }) => ({ sha256, ownerKind: kind, ownerId: id })));
  if (data.length > 0) await tx.fileLink.createMany({ data, skipDuplicates: true });
}
