import { api } from "@/components/kit/api";
import type { FieldMessage } from "@/components/kit/api/client";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import type { FileRef } from "@/lib/domain/platform/text";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";

export interface AttachmentEdit {
  id: string;
  number: string;
  version: number;
  attachments: FileRef[];
}

export type EditedDraft = Pick<InstructionView, "id" | "version" | "content">;

export interface Edited {
  drafts: EditedDraft[];
  /** A sentence for each draft that was refused. */
  refusals: string[];
}

type Result = { ok: true; instruction: EditedDraft } | { ok: false; detail: string; fields?: FieldMessage[] };

/** Each is an ordinary edit of the version that was seen, so a colleague's change meanwhile is never overwritten. */
export async function editAttachments(edits: AttachmentEdit[]): Promise<Edited> {
  const edited: Edited = { drafts: [], refusals: [] };
  for (let done = 0; done < edits.length; done += MAX_BATCH_ITEMS) {
    const some = edits.slice(done, done + MAX_BATCH_ITEMS);
    const items = some.map(({ id, version, attachments }) => ({ id, action: "edit", version, attachments }));
    const { results } = await api.post<{ results: Result[] }>("/instructions/batch", { items });
    for (const [index, result] of results.entries()) {
      if (result.ok) edited.drafts.push(result.instruction);
      else edited.refusals.push(`${some[index]?.number}: ${result.fields?.[0]?.message ?? result.detail}`);
    }
  }
  return edited;
}
