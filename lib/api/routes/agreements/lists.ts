import { fundInPath } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { PAYEE_APPROVERS, changeDraftSchema, LIST_CONFIRMERS } from "@/lib/domain/agreements/lists/change";
import { type Actor, FUND_READERS } from "@/lib/domain/platform/actor";
import { reasonSchema, signedSchema } from "@/lib/domain/platform/text";
import { findChange } from "@/lib/server/agreements/lists/access";
import { confirmChange, declineChange, withdrawChange } from "@/lib/server/agreements/lists/decide-change";
import { changeFilterSchema, changePageSchema, listChanges } from "@/lib/server/agreements/lists/list-changes";
import { entryPageSchema, listEntries, listFilterSchema } from "@/lib/server/agreements/lists/list-entries";
import { offerFilterSchema, offerPayees, offerSchema } from "@/lib/server/agreements/lists/offer-payees";
import { proposeChange } from "@/lib/server/agreements/lists/propose-change";
import { changeOutcomeSchema } from "@/lib/server/agreements/lists/record-change";

const decision = {
  method: "POST",
  roles: [...PAYEE_APPROVERS, ...LIST_CONFIRMERS],
  locate: (actor: Actor, { id }: { id: string }): Promise<unknown> => findChange(actor, id),
  response: changeOutcomeSchema,
} as const;

export const listRoutes: Route[] = [
  route({
    method: "GET",
    path: "/list-entries",
    summary: "Read the payee book or one kind of list, as it stands or stood on a day",
    roles: FUND_READERS,
    query: listFilterSchema,
    response: entryPageSchema,
    handle: ({ actor, query }) => listEntries(actor, query),
  }),
  route({
    method: "GET",
    path: "/funds/{code}/payees",
    summary: "Get the approved payees, and the notified account, for a new instruction",
    roles: ["manager"],
    locate: fundInPath,
    query: offerFilterSchema,
    response: offerSchema,
    handle: ({ actor, params, query }) => offerPayees(actor, params.code, query),
  }),
  route({
    method: "GET",
    path: "/list-changes",
    summary: "List changes to the payee book and to funds' lists, newest first",
    roles: FUND_READERS,
    query: changeFilterSchema,
    response: changePageSchema,
    handle: ({ actor, query }) => listChanges(actor, query),
  }),
  route({
    method: "POST",
    path: "/list-changes",
    summary: "Propose additions to, or removals from, the payee book or a fund's list (signed as list.propose)",
    roles: ["manager"],
    body: changeDraftSchema,
    status: 201,
    response: changeOutcomeSchema,
    handle: ({ caller, body }) => proposeChange(caller, body),
  }),
  route({
    ...decision,
    path: "/list-changes/{id}/confirm",
    summary:
      "Confirm a change: a colleague for the payee book, the custodian for a fund's list (signed as list.confirm)",
    body: signedSchema,
    handle: ({ caller, params, body }) => confirmChange(caller, params.id, body),
  }),
  route({
    ...decision,
    path: "/list-changes/{id}/decline",
    summary: "Decline a change to a list, with a reason",
    body: reasonSchema,
    handle: ({ caller, params, body }) => declineChange(caller, params.id, body),
  }),
  route({
    ...decision,
    path: "/list-changes/{id}/withdraw",
    summary: "Withdraw a change to a list before it is decided",
    roles: ["manager"],
    handle: ({ caller, params }) => withdrawChange(caller, params.id),
  }),
];
