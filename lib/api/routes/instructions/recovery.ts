import { z } from "zod";
import { fundInPath } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { declarationSchema, lostPaymentSchema, RECONCILERS } from "@/lib/domain/instructions/recovery";
import { reasonSchema, signedSchema } from "@/lib/domain/platform/text";
import { getReconciliation, reconciliationSchema } from "@/lib/server/instructions/recovery/get-recovery";
import {
  listReconciliations,
  reconciliationFilterSchema,
  reconciliationListSchema,
} from "@/lib/server/instructions/recovery/list-recoveries";
import { enterLostPayment, findLostPayment } from "@/lib/server/instructions/recovery/lost-payments";
import { approveReconciliation, declareReconciled } from "@/lib/server/instructions/recovery/sign-recovery";
import { withdrawalSchema, withdrawLostPayment } from "@/lib/server/instructions/recovery/withdraw-lost-payment";

const changed = z.object({ id: z.string() });

export const restoreRoutes: Route[] = [
  route({
    method: "GET",
    path: "/reconciliations",
    summary: "List the funds that a restore has left held, or with payments to record",
    duties: ["custodian"],
    query: reconciliationFilterSchema,
    response: reconciliationListSchema,
    handle: ({ actor, query }) => listReconciliations(actor, query.cursor),
  }),
  route({
    method: "GET",
    path: "/reconciliations/{code}",
    summary: "Read a fund's reconciliation after a restore, with the content to sign",
    duties: ["custodian"],
    locate: fundInPath,
    response: reconciliationSchema,
    handle: ({ actor, params }) => getReconciliation(actor, params.code),
  }),
  route({
    method: "POST",
    path: "/reconciliations/{code}/payments",
    summary: "Enter a payment that the bank made after the backup was taken",
    duties: RECONCILERS,
    locate: fundInPath,
    body: lostPaymentSchema,
    status: 201,
    response: changed,
    handle: ({ caller, params, body }) => enterLostPayment(caller, params.code, body),
  }),
  route({
    method: "POST",
    path: "/lost-payments/{id}/withdraw",
    summary: "Withdraw a payment entered after a restore. Once the fund pays again, one asks and an approver agrees",
    duties: RECONCILERS,
    locate: (actor, { id }) => findLostPayment(actor, id),
    body: reasonSchema,
    response: withdrawalSchema,
    handle: ({ caller, params, body }) => withdrawLostPayment(caller, params.id, body),
  }),
  route({
    method: "POST",
    path: "/reconciliations/{code}/declare",
    summary: "Declare that the bank's balances agree (signed as restore.declare)",
    duties: ["clerk"],
    locate: fundInPath,
    body: declarationSchema,
    response: changed,
    handle: ({ caller, params, body }) => declareReconciled(caller, params.code, body),
  }),
  route({
    method: "POST",
    path: "/reconciliations/{code}/approve",
    summary: "Approve a clerk's declaration, so that the fund can pay again (signed as restore.approve)",
    duties: ["approver"],
    locate: fundInPath,
    body: signedSchema,
    response: changed,
    handle: ({ caller, params, body }) => approveReconciliation(caller, params.code, body),
  }),
];
