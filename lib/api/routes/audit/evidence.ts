import { z } from "zod";
import { fileResponse, streamResponse } from "@/lib/api/file-response";
import { byId } from "@/lib/api/locate";
import { publicRoute, type Route, route } from "@/lib/api/route";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { listOf, pageOf } from "@/lib/domain/platform/paged";
import { evidenceSchema } from "@/lib/formats/evidence/format";
import {
  checkpointChoiceSchema,
  checkpointFilterSchema,
  checkpointSchema,
  consistencyQuerySchema,
  listCheckpoints,
  proveConsistency,
  takeCheckpoint,
} from "@/lib/server/audit/evidence/checkpoints";
import { exportBalance } from "@/lib/server/audit/evidence/export-balance";
import { exportFund, fundEvidenceSchema } from "@/lib/server/audit/evidence/export-fund";
import { type EvidenceFile, exportInstruction, sinceSchema } from "@/lib/server/audit/evidence/export-instruction";
import { getVerifierKeys } from "@/lib/server/audit/evidence/verifier-keys";
import { readVerifierPage } from "@/lib/server/audit/evidence/verifier-page";
import { integrityCheckSchema, listChecks } from "@/lib/server/audit/integrity/list-checks";
import { requestCheck } from "@/lib/server/audit/integrity/request-checks";
import { findBalance } from "@/lib/server/cash/balance-confirmations/balance-access";

const download = ({ bytes, name }: EvidenceFile): Response => streamResponse(bytes, "application/json", name);

export const evidenceRoutes: Route[] = [
  publicRoute("GET /log-key", {
    summary: "Read the keys that sign checkpoints, as `hufu verify --key` takes them",
    response: z.object({ key: z.string(), retired: z.array(z.string()) }),
    handle: getVerifierKeys,
  }),
  publicRoute("GET /verifier", {
    summary: "Download the verifier as one HTML file, which works offline",
    handle: async () =>
      fileResponse({ bytes: await readVerifierPage(), mediaType: "text/html; charset=utf-8" }, "hufu-verify.html"),
  }),
  route("GET /instructions/{id}/evidence", {
    summary:
      "Download an instruction's evidence. It proves no gap up to its last event, and not that nothing came later",
    roles: FUND_READERS,
    query: sinceSchema,
    response: evidenceSchema,
    handle: async ({ actor, params, query }) => download(await exportInstruction(actor, params.id, query)),
  }),
  route("GET /funds/{code}/evidence", {
    summary: "Download a fund's evidence for a period. Only this proves that nothing was left out or came later",
    roles: FUND_READERS,
    query: fundEvidenceSchema,
    response: evidenceSchema,
    handle: async ({ actor, params, query }) => download(await exportFund(actor, params.code, query)),
  }),
  route("GET /balance-confirmations/{id}/evidence", {
    summary: "Download a signed balance confirmation's evidence",
    roles: FUND_READERS,
    locate: byId(findBalance),
    response: evidenceSchema,
    handle: async ({ actor, params }) => download(await exportBalance(actor, params.id)),
  }),
  route("GET /funds/{code}/checkpoints", {
    summary: "List the checkpoints of a fund's log, or of either side's roster, newest first",
    roles: FUND_READERS,
    query: checkpointFilterSchema,
    response: pageOf(checkpointSchema),
    handle: ({ actor, params, query }) => listCheckpoints(actor, params.code, query),
  }),
  route("GET /funds/{code}/checkpoint", {
    summary: "Download a checkpoint to keep, as a C2SP signed note: one signed now, or an earlier one",
    roles: FUND_READERS,
    query: checkpointChoiceSchema,
    async handle({ actor, params, query }) {
      const { size, checkpoint } = await takeCheckpoint(actor, params.code, query);
      const file = { bytes: new TextEncoder().encode(checkpoint), mediaType: "text/plain; charset=utf-8" };
      return fileResponse(file, `${params.code}-${query.log}-${size}.checkpoint`);
    },
  }),
  route("GET /funds/{code}/consistency", {
    summary: "Get the RFC 6962 proof that a log at one size extends the same log at an earlier size",
    roles: FUND_READERS,
    query: consistencyQuerySchema,
    response: z.object({ proof: z.array(z.base64()) }),
    handle: ({ actor, params, query }) => proveConsistency(actor, params.code, query),
  }),
  route("GET /funds/{code}/integrity-checks", {
    summary: "List a fund's latest integrity checks",
    roles: FUND_READERS,
    response: listOf(integrityCheckSchema),
    handle: ({ actor, params }) => listChecks(actor, params.code),
  }),
  route("POST /funds/{code}/integrity-checks", {
    summary: "Compare a fund's records with its log, and its log and rosters with their checkpoints",
    roles: FUND_READERS,
    response: z.object({ mismatches: z.int(), queued: z.boolean().describe("A long log is left to a job") }),
    handle: ({ actor, params }) => requestCheck(actor, params.code),
  }),
];
