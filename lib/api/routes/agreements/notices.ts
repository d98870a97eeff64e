import { type Route, route } from "@/lib/api/route";
import { noticeDraftSchema } from "@/lib/domain/agreements/notices/notice-draft";
import { type Actor, FUND_READERS } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { findNotice } from "@/lib/server/agreements/notices/access";
import { closeNoticeSchema, declineNotice, withdrawNotice } from "@/lib/server/agreements/notices/close-notice";
import { confirmNotice, confirmNoticeSchema } from "@/lib/server/agreements/notices/confirm-notice";
import { getNotice } from "@/lib/server/agreements/notices/get-notice";
import { listNotices, noticeQuerySchema } from "@/lib/server/agreements/notices/list-notices";
import { prepareNotice } from "@/lib/server/agreements/notices/prepare-notice";
import { proposeNotice, proposeNoticeSchema } from "@/lib/server/agreements/notices/propose-notice";
import { receiveOriginal } from "@/lib/server/agreements/notices/receive-original";
import { listedNoticeAnswer, noticeAnswer, noticeOutcomeAnswer, preparedNoticeAnswer } from "./answers";

const locate = (actor: Actor, { id }: { id: string }): Promise<unknown> => findNotice(actor, id);

export const noticeRoutes: Route[] = [
  route({
    method: "GET",
    path: "/notices",
    summary: "List authorisation notices, newest first",
    duties: FUND_READERS,
    query: noticeQuerySchema,
    response: pageOf(listedNoticeAnswer),
    handle: ({ actor, query }) => listNotices(actor, query),
  }),
  route({
    method: "POST",
    path: "/notices/preview",
    summary: "Check a draft notice and get the content to sign; stores nothing",
    duties: ["managerAdmin"],
    body: noticeDraftSchema,
    response: preparedNoticeAnswer,
    handle: ({ actor, body }) => prepareNotice(actor, body),
  }),
  route({
    method: "POST",
    path: "/notices",
    summary: "Send a notice to the custodian (signed as notice.propose)",
    duties: ["managerAdmin"],
    body: proposeNoticeSchema,
    status: 201,
    response: noticeOutcomeAnswer,
    handle: ({ caller, body }) => proposeNotice(caller, body),
  }),
  route({
    method: "GET",
    path: "/notices/{id}",
    summary: "Read a notice; its content is null unless the caller may read it",
    duties: FUND_READERS,
    locate,
    response: noticeAnswer,
    handle: ({ actor, params }) => getNotice(actor, params.id),
  }),
  route({
    method: "POST",
    path: "/notices/{id}/confirm",
    summary: "Confirm a notice with the record of the call (signed as notice.confirm)",
    duties: ["custodianAdmin", "approver"],
    body: confirmNoticeSchema,
    locate,
    response: noticeOutcomeAnswer,
    handle: ({ caller, params, body }) => confirmNotice(caller, params.id, body),
  }),
  route({
    method: "POST",
    path: "/notices/{id}/decline",
    summary: "Decline a notice (signed as notice.decline)",
    duties: ["custodianAdmin", "approver"],
    body: closeNoticeSchema,
    locate,
    response: noticeOutcomeAnswer,
    handle: ({ caller, params, body }) => declineNotice(caller, params.id, body),
  }),
  route({
    method: "POST",
    path: "/notices/{id}/withdraw",
    summary: "Withdraw a notice that is not yet confirmed (signed as notice.withdraw)",
    duties: ["managerAdmin"],
    body: closeNoticeSchema,
    locate,
    response: noticeOutcomeAnswer,
    handle: ({ caller, params, body }) => withdrawNotice(caller, params.id, body),
  }),
  route({
    method: "POST",
    path: "/notices/{id}/original",
    summary: "Record that a notice's paper original has come",
    duties: ["custodian"],
    locate,
    response: noticeOutcomeAnswer,
    handle: ({ caller, params }) => receiveOriginal(caller, params.id),
  }),
];
