import { z } from "zod";
import type { AccessRole } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { text } from "@/lib/domain/platform/text";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { recordInEach, write } from "@/lib/server/platform/write";
import { findNotice } from "./access";
import { loadAwaiting, type NoticeOutcome, type NoticeStatus, saveDecision } from "./decision";

export const closeNoticeSchema = z.object({ reason: text(500), signature: z.string().optional() });
type CloseInput = z.input<typeof closeNoticeSchema>;

/** The custodian turns down a notice that awaits it. */
export function declineNotice(caller: Caller, id: string, input: CloseInput): Promise<NoticeOutcome> {
  return close(caller, id, input, {
    action: "notice.decline",
    status: "declined",
    roles: ["custodianAdmin", "approver"],
  });
}

/** The manager takes back a notice that has not been confirmed. After that, only a new notice can replace it. */
export function withdrawNotice(caller: Caller, id: string, input: CloseInput): Promise<NoticeOutcome> {
  return close(caller, id, input, { action: "notice.withdraw", status: "withdrawn", roles: ["managerAdmin"] });
}

interface Closing {
  action: string;
  status: NoticeStatus;
  roles: AccessRole[];
}

async function close(
  caller: Caller,
  noticeId: string,
  input: CloseInput,
  { action, status, roles }: Closing,
): Promise<NoticeOutcome> {
  const { id, fundIds } = await findNotice(caller.actor, noticeId);
  requireRole(caller.actor, ...roles);
  const { reason } = parse(closeNoticeSchema, input);

  return write(caller, fundIds, async (w) => {
    const { content } = await loadAwaiting(w, id);
    const signed = await requireSignature(w, caller, { action, content, input });
    await saveDecision(w, id, status, { reason });
    recordInEach(w, fundIds, action, id, { number: content.number, reason, signed });
    return { id, number: content.number, status };
  });
}
