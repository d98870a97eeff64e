import { z } from "zod";
import { fundInPath } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { CORRECTION_STATUSES, correctionContentSchema, correctionDraftSchema } from "@/lib/domain/cash/correction";
import { type Actor, CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { reasonSchema, signedSchema } from "@/lib/domain/platform/text";
import {
  approveCorrection,
  declineCorrection,
  withdrawCorrection,
} from "@/lib/server/cash/corrections/decide-correction";
import {
  correctionFilterSchema,
  correctionSchema,
  findCorrection,
  listCorrections,
} from "@/lib/server/cash/corrections/list-corrections";
import { prepareCorrection, proposeCorrection } from "@/lib/server/cash/corrections/propose-correction";

const correction = (actor: Actor, { id }: { id: string }): Promise<unknown> => findCorrection(actor, id);
const outcome = z.object({ id: z.string(), status: z.enum(CORRECTION_STATUSES) });

export const correctionRoutes: Route[] = [
  route({
    method: "POST",
    path: "/funds/{code}/corrections/preview",
    summary: "Check a correction and get the content to sign; stores nothing",
    roles: ["clerk"],
    locate: fundInPath,
    body: correctionDraftSchema,
    response: z.object({ content: correctionContentSchema }),
    handle: ({ actor, params, body }) => prepareCorrection(actor, params.code, body),
  }),
  route({
    method: "POST",
    path: "/funds/{code}/corrections",
    summary: "Propose the right bank reference or value date for some entries (signed as correction.propose)",
    roles: ["clerk"],
    locate: fundInPath,
    body: correctionDraftSchema,
    status: 201,
    response: outcome,
    handle: ({ caller, params, body }) => proposeCorrection(caller, params.code, body),
  }),
  route({
    method: "GET",
    path: "/corrections",
    summary: "List corrections of entries, newest first",
    roles: CUSTODY_STAFF,
    query: correctionFilterSchema,
    response: pageOf(correctionSchema),
    handle: ({ actor, query }) => listCorrections(actor, query),
  }),
  route({
    method: "POST",
    path: "/corrections/{id}/approve",
    summary: "Approve a colleague's correction, which applies it (signed as correction.approve)",
    roles: CUSTODY_STAFF,
    locate: correction,
    body: signedSchema,
    response: outcome,
    handle: ({ caller, params, body }) => approveCorrection(caller, params.id, body),
  }),
  route({
    method: "POST",
    path: "/corrections/{id}/decline",
    summary: "Decline a colleague's correction, with a reason",
    roles: CUSTODY_STAFF,
    locate: correction,
    body: reasonSchema,
    response: outcome,
    handle: ({ caller, params, body }) => declineCorrection(caller, params.id, body),
  }),
  route({
    method: "POST",
    path: "/corrections/{id}/withdraw",
    summary: "Withdraw one's own correction before it is decided",
    roles: CUSTODY_STAFF,
    locate: correction,
    response: outcome,
    handle: ({ caller, params }) => withdrawCorrection(caller, params.id),
  }),
];
