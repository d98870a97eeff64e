import { z } from "zod";
import { filesOf } from "@/lib/domain/agreements/notices/notice-content";
import { noticeDraftSchema } from "@/lib/domain/agreements/notices/notice-draft";
import { parse } from "@/lib/domain/platform/parse";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { recordInEach, write } from "@/lib/server/platform/write";
import type { NoticeOutcome } from "./decision";
import { completeDraft, scopeOf } from "./prepare-notice";

export const proposeNoticeSchema = noticeDraftSchema.extend({ signature: z.string().optional() });

/** The manager's admin sends a notice to the custodian. This is its moment of receipt. */
export async function proposeNotice(
  caller: Caller,
  input: z.input<typeof proposeNoticeSchema>,
): Promise<NoticeOutcome> {
  requireRole(caller.actor, "managerAdmin");
  const draft = parse(proposeNoticeSchema, input);
  const { fundIds, custodianId } = await scopeOf(caller.actor, draft);
  const managerId = caller.actor.organisationId;

  // The organisation's lock holds its roster and its notice numbers still.
  return write(caller, [managerId, ...fundIds], async (w) => {
    const { content } = await completeDraft(w, await calendarOf(w), draft, fundIds);
    const signed = await requireSignature(w, caller, { action: "notice.propose", content, input });
    const { id, number } = content;
    await w.tx.notice.create({
      data: {
        id,
        managerId,
        custodianId,
        number,
        status: "proposed",
        content: content as unknown as Prisma.InputJsonObject,
        digest: signed.digest,
        proposedById: w.actor.id,
        proposedAt: w.now,
        funds: { createMany: { data: fundIds.map((fundId) => ({ fundId })) } },
      },
    });
    const links = filesOf(content).map(({ sha256 }) => ({ sha256, ownerKind: "notice", ownerId: id }));
    await w.tx.fileLink.createMany({ data: links, skipDuplicates: true });
    recordInEach(w, fundIds, "notice.propose", id, { number, content, signed });
    return { id, number, status: "proposed" };
  });
}
