import type { ConfirmedNotice } from "./check";

/** What an instruction's signatures are judged against, beyond its own state. The server and the verifier each gather it. */
export interface Mandate {
  /** The fee that its first event says both sides confirmed, as the log has it: nothing is assumed of its shape. */
  fee: unknown;
  /** The number of an earlier instruction that rests on the same confirmations. */
  feeUsedBy: string | null;
  /** The notice in force at each redate, by the version that the redate was signed on. */
  redateNotices: Record<string, ConfirmedNotice | null>;
  /** Those of its signatories who are the custodian's people. */
  custodianPeople: string[];
}
