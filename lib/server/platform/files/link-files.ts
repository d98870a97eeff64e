import { invalid } from "@/lib/domain/platform/refusal";
import type { Write } from "@/lib/server/platform/write";

export interface FileOwner {
  kind: "upload" | "uploader" | "organisation" | "fund" | "instruction" | "outgoing" | "notice" | "paper" | "letter";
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
  const link = { ownerKind: owner.kind, ownerId: owner.id };
  if (w.actor) {
    const own = { some: { OR: [link, { ownerKind: "uploader", ownerId: w.actor.id }] } };
    const colleagues = {
      some: { ownerKind: "upload", ownerId: w.actor.organisationId },
      none: owner.kind === "notice" ? undefined : { ownerKind: "notice" },
    };
    const held = await w.tx.file.count({
      where: { sha256: { in: wanted }, OR: [{ links: own }, { links: colleagues }] },
    });
    if (held < wanted.length) throw invalid({ field, code: "NOT_A_FILE" });
  }
  await recordLinks(w, wanted, owner);
}

/** Unchecked: for files that the caller has just kept or has vetted itself. */
export async function recordLinks({ tx }: Pick<Write, "tx">, sha256s: string[], ...owners: FileOwner[]): Promise<void> {
  const data = sha256s.flatMap((sha256) => owners.map(({ kind, id }) => ({ sha256, ownerKind: kind, ownerId: id })));
  if (data.length > 0) await tx.fileLink.createMany({ data, skipDuplicates: true });
}
