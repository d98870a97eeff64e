import { EvidenceFault } from "@/lib/domain/audit/evidence/fault";
import { tellFault, tellVerdict } from "@/lib/formats/evidence/tell";
import { verifyEvidence } from "@/lib/formats/evidence/verify-evidence";
import { parseVerifierKey } from "@/lib/formats/signed-note";
import { type apiClient, type Json, ok } from "../../support/api";

export const ALL_TIME = "from=2000-01-01&to=2099-12-31";

/** Fetches evidence as one of the cast, and verifies it as `hufu verify` does. */
export function auditor(api: ReturnType<typeof apiClient>) {
  async function read(file: Json, kept: string[] = [], keyTexts?: string[]) {
    const keys = (keyTexts ?? [ok(await api.get(null, "/log-key")).key]).map((key) => parseVerifierKey(key)!);
    const bytes = Buffer.isBuffer(file) ? file : Buffer.from(typeof file === "string" ? file : JSON.stringify(file));
    try {
      return { kind: "verified", words: tellVerdict(await verifyEvidence([bytes], { keys, kept }), "en") };
    } catch (error) {
      if (!(error instanceof EvidenceFault)) throw error;
      return { kind: error.kind, words: tellFault(error, "en") };
    }
  }

  return {
    /** "verified", or the kind of the first fault. */
    verdict: async (...given: Parameters<typeof read>) => (await read(...given)).kind,
    words: async (...given: Parameters<typeof read>) => (await read(...given)).words,
    ofInstruction: async ({ id }: Json, username = "auditor", query = "") =>
      ok(await api.get(username, `/instructions/${id}/evidence?${query}`)),
    ofFund: async (code: string, username = "auditor", query = ALL_TIME) =>
      ok(await api.get(username, `/funds/${code}/evidence?${query}`)),
    checkpoint: async (code: string, username = "auditor"): Promise<string> =>
      ok(await api.get(username, `/funds/${code}/checkpoint`)).toString(),
  };
}
