import { randomUUID } from "node:crypto";
import type { z } from "zod";
import { type ChangeContent, changeContentOf, changeDraftSchema } from "@/lib/domain/agreements/lists/change";
import { sharedListDraftSchema } from "@/lib/domain/agreements/lists/shared-list";
import { listProposals } from "@/lib/server/agreements/lists/list-proposals";
import { previewSharedList, saveSharedList } from "@/lib/server/agreements/lists/shared/save-shared";
import { propose } from "@/lib/server/platform/proposals/propose";
import { runtime } from "@/lib/server/platform/runtime";
import type { Stage } from "./stage";

type Sample = Omit<z.input<typeof sharedListDraftSchema>, "id"> & { id?: string };

/** The maker saves a shared list and proposes each fund's change, as the screen does. */
export async function shareList(
  { caller, signed }: Stage,
  sample: Sample,
): Promise<{ id: string; revision: string; changes: ChangeContent[] }> {
  const maker = await caller("maker");
  const list = sharedListDraftSchema.parse({ id: randomUUID(), ...sample });
  const { revision, changes: planned } = await previewSharedList(maker.actor, list);
  const saved = await saveSharedList(maker, { ...list, revision });
  const changes: ChangeContent[] = [];
  for (const { draft } of planned) {
    const content = changeContentOf(changeDraftSchema.parse(draft), runtime().installationId);
    await propose(listProposals, maker, await signed("maker", "list.propose", content, draft));
    changes.push(content);
  }
  return { ...saved, changes };
}
