import { z } from "zod";
import { type MatterContent, matterDraftSchema } from "@/lib/domain/agreements/matters/matter";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { text } from "@/lib/domain/platform/text";
import type { Caller } from "@/lib/server/platform/caller";
import { eachItem, type ItemResult } from "@/lib/server/platform/each-item";
import { previewProposal } from "@/lib/server/platform/proposals/propose";
import { matterProposals } from "./matter-proposals";

export const matterPreviewsSchema = z.object({
  items: z
    .array(matterDraftSchema.omit({ signature: true }).extend({ code: text(20) }))
    .min(1)
    .max(MAX_BATCH_ITEMS),
});

export function previewMatters(
  caller: Caller,
  { items }: z.output<typeof matterPreviewsSchema>,
): Promise<ItemResult<{ content: MatterContent; answerBy: string | null }>[]> {
  const named = items.map(({ code, ...sent }) => ({ id: sent.id, code, sent }));
  return eachItem(caller, named, async (_own, { code, sent }) => {
    const { content, answerBy } = await previewProposal(matterProposals, caller.actor, sent, { code });
    return { content, answerBy };
  });
}
