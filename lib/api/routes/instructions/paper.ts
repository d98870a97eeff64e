import { z } from "zod";
import { fileResponse } from "@/lib/api/file-response";
import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { PAPER_ROLES } from "@/lib/domain/instructions/paper/actions";
import { PAPER_KINDS, PAPER_STATUSES } from "@/lib/domain/instructions/paper/paper";
import {
  callSchema,
  comparisonSchema,
  keyingSchema,
  MAX_SCAN_PAGES,
  MEDIA,
  originalSchema,
  paperCancellationSchema,
  paperCorrectionSchema,
  paperInstructionSchema,
} from "@/lib/domain/instructions/paper/requests";
import { CUSTODY_STAFF, FUND_READERS } from "@/lib/domain/platform/actor";
import { listOf, pageOf } from "@/lib/domain/platform/paged";
import { fileRefSchema, momentText, reasonSchema } from "@/lib/domain/platform/text";
import { findPaper } from "@/lib/server/instructions/paper/access";
import {
  confirmCancellationSchema,
  confirmPaperCancellation,
  recordPaperCancellation,
} from "@/lib/server/instructions/paper/cancel-on-paper";
import { recordCorrection } from "@/lib/server/instructions/paper/correct-paper";
import { getPaper, listInstructionNotes } from "@/lib/server/instructions/paper/get-paper";
import { getPaperOptions } from "@/lib/server/instructions/paper/get-paper-options";
import { getScanPage } from "@/lib/server/instructions/paper/get-scan-page";
import { keyPaper } from "@/lib/server/instructions/paper/key-paper";
import { listPapers, paperFilterSchema } from "@/lib/server/instructions/paper/list-papers";
import {
  compareSeal,
  decidePaper,
  type ReasonedAction,
  receivePaperOriginal,
} from "@/lib/server/instructions/paper/note-on-paper";
import { recordInstructionCall, recordPaperCall } from "@/lib/server/instructions/paper/record-call";
import { recordPaperInstruction } from "@/lib/server/instructions/paper/record-instruction";
import { findFund } from "@/lib/server/platform/access/funds";
import { findFile, requireVisibleFile } from "@/lib/server/platform/files/find-file";
import { accountChoice } from "./answers";

const outcome = z.object({ id: z.uuid(), status: z.enum(PAPER_STATUSES) });
const callOutcome = z.object({ registered: z.boolean().describe("Whether the notice registers that phone") });
const note = z.looseObject({ kind: z.string(), at: z.string(), actor: z.looseObject({ name: z.string() }) });
const listed = outcome
  .extend({
    kind: z.enum(PAPER_KINDS),
    fundCode: z.string(),
    number: z.string(),
    instructionId: z.uuid().nullable(),
    amount: z.string().nullable().describe("Null for anyone who may yet key it blind"),
    arrival: z.looseObject({ scan: fileRefSchema, medium: z.enum(MEDIA), from: z.string(), arrivedAt: z.string() }),
    disputed: z.boolean(),
    originalDueDate: z.string().nullable(),
    correctsId: z.uuid().nullable().describe("The mistyped record of the same paper that this one corrects"),
  })
  .loose();

const reasoned = (action: ReasonedAction, summary: string): Route =>
  route(`POST /papers/{id}/${action}`, {
    summary,
    roles: PAPER_ROLES[action],
    locate: byId(findPaper),
    body: reasonSchema,
    response: outcome,
    handle: ({ caller, params, body }) => decidePaper(caller, params.id, action, body.reason),
  });

export const paperRoutes: Route[] = [
  route("GET /funds/{code}/paper-options", {
    summary: "Read the signatories and registered sources in force when a paper arrived",
    roles: ["clerk"],
    query: z.object({ at: momentText.optional() }),
    response: z.object({
      fallback: z.boolean(),
      currencies: z.array(z.string()),
      accounts: z.array(accountChoice),
      notice: z.looseObject({ number: z.string() }).nullable(),
    }),
    handle: ({ actor, params, query }) => getPaperOptions(actor, params.code, query.at),
  }),
  route("POST /papers", {
    summary: "Record an instruction that came by fax, by mail or as an original: the first keying",
    roles: ["clerk"],
    locate: async (actor, _params, { fundCode }) => fundCode && findFund(actor, fundCode),
    body: paperInstructionSchema,
    status: 201,
    response: outcome,
    handle: ({ caller, body }) => recordPaperInstruction(caller, body),
  }),
  route("GET /papers", {
    summary: "List paper instructions and cancellations, newest first",
    statesLeftOut: true,
    roles: FUND_READERS,
    query: paperFilterSchema,
    response: pageOf(listed),
    handle: ({ actor, query }) => listPapers(actor, query),
  }),
  route("GET /papers/{id}", {
    summary: "Read a paper with its checks, calls and verdicts",
    roles: FUND_READERS,
    locate: byId(findPaper),
    response: listed.extend({
      notes: z.array(note),
      actions: z.array(z.string()),
      triesLeft: z.int(),
      correction: z
        .object({ reason: z.string(), slips: z.array(z.record(z.enum(["field", "before", "after"]), z.string())) })
        .nullable(),
      correctedById: z.uuid().nullable(),
    }),
    handle: ({ actor, params }) => getPaper(actor, params.id),
  }),
  route("POST /papers/{id}/key", {
    summary: "Key a colleague's paper blind; if both agree, it becomes an instruction with the same id",
    roles: CUSTODY_STAFF,
    locate: byId(findPaper),
    body: keyingSchema,
    response: outcome.extend({ differs: z.array(z.enum(["amount", "account"])), triesLeft: z.int() }),
    handle: ({ caller, params, body }) => keyPaper(caller, params.id, body),
  }),
  route("POST /papers/{id}/corrections", {
    summary: "Record again a paper that was keyed wrongly; a colleague's keying then puts it in the old record's place",
    roles: PAPER_ROLES.correct,
    locate: byId(findPaper),
    body: paperCorrectionSchema,
    status: 201,
    response: outcome,
    handle: ({ caller, params, body }) => recordCorrection(caller, params.id, body),
  }),
  route("POST /papers/{id}/calls", {
    summary: "Record a phone call that announces or confirms a paper",
    roles: CUSTODY_STAFF,
    locate: byId(findPaper),
    body: callSchema,
    response: callOutcome,
    handle: ({ caller, params, body }) => recordPaperCall(caller, params.id, body),
  }),
  route("POST /papers/{id}/comparisons", {
    summary: "Give a verdict on a seal or signature, with its crop",
    roles: CUSTODY_STAFF,
    locate: byId(findPaper),
    body: comparisonSchema,
    response: outcome,
    handle: ({ caller, params, body }) => compareSeal(caller, params.id, body),
  }),
  route("POST /papers/{id}/original", {
    summary: "Record that the original has come, and whether it is the same",
    roles: CUSTODY_STAFF,
    locate: byId(findPaper),
    body: originalSchema,
    response: outcome,
    handle: ({ caller, params, body }) => receivePaperOriginal(caller, params.id, body),
  }),
  route("POST /papers/{id}/confirm", {
    summary: "Confirm a cancellation that a colleague recorded, which cancels the instruction",
    roles: CUSTODY_STAFF,
    locate: byId(findPaper),
    body: confirmCancellationSchema,
    response: outcome,
    handle: ({ caller, params, body }) => confirmPaperCancellation(caller, params.id, body),
  }),
  reasoned("withdraw", "Set aside a paper that has not been entered"),
  reasoned("dispute", "Dispute a paper, which stops its payment"),
  reasoned("undispute", "Take a dispute back, as its author or a signer"),
  route("POST /instructions/{id}/paper-cancellations", {
    summary: "Record a cancellation that came on paper, which suspends the instruction",
    roles: ["clerk"],
    body: paperCancellationSchema,
    status: 201,
    response: outcome,
    handle: ({ caller, params, body }) => recordPaperCancellation(caller, params.id, body),
  }),
  route("POST /instructions/{id}/calls", {
    summary: "Record a phone call that confirms an instruction",
    roles: CUSTODY_STAFF,
    body: callSchema,
    response: callOutcome,
    handle: ({ caller, params, body }) => recordInstructionCall(caller, params.id, body),
  }),
  route("GET /instructions/{id}/calls", {
    summary: "List the phone calls about an instruction",
    roles: FUND_READERS,
    response: listOf(note),
    handle: async ({ actor, params }) => ({
      items: (await listInstructionNotes(actor, params.id)).filter(({ kind }) => kind === "call"),
    }),
  }),
  route("GET /files/{sha256}/page", {
    summary:
      "Fetch a page of a scan as a PNG, with X-Page-Count and any X-Page-Faults; a PDF comes whole unless pdf=page",
    roles: "anyone",
    locate: (actor, { sha256 }) => requireVisibleFile(actor, sha256),
    query: z.object({
      number: z.coerce.number().int().min(1).max(MAX_SCAN_PAGES).default(1),
      pdf: z.enum(["whole", "page"]).default("whole"),
    }),
    handle: async ({ actor, params, query }) => {
      const file = await findFile(actor, params.sha256);
      if (file.mediaType === "application/pdf" && query.pdf === "whole") return fileResponse(file, "scan.pdf");
      const { bytes, pages, faults } = await getScanPage(file, query.number);
      const response = fileResponse({ bytes, mediaType: "image/png" }, "scan.png");
      response.headers.set("X-Page-Count", String(pages));
      if (faults.length > 0) response.headers.set("X-Page-Faults", faults.join(", "));
      return response;
    },
  }),
];
