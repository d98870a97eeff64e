import { z } from "zod";
import type { Proposal, ProposalRules, ProposalStatus } from "@/lib/domain/platform/proposal";
import { amount, currency, date, id } from "@/lib/domain/platform/shapes";
import { ACCOUNT_KINDS } from "./account";

/** 余额证明: what the custodian signs. Each fund has its own, since grants, logs and audits all go by fund. */
export const balanceContentSchema = z.object({
  installation: z.string(),
  id,
  number: z.string(),
  fundCode: z.string(),
  fundName: z.string(),
  custodianName: z.string(),
  auditor: z.object({ id, name: z.string() }),
  askedBy: z.enum(["auditor", "custodian"]),
  date: date.describe("The balances are those at its end, by value date"),
  accounts: z.array(
    z.object({
      id,
      kind: z.enum(ACCOUNT_KINDS),
      currency,
      name: z.string(),
      number: z.string(),
      bankName: z.string(),
      balance: amount,
      throughSeq: z.int().describe("The last entry that had been posted"),
    }),
  ),
  replaces: z.string().nullable().describe("The number of the one signed before it, for the same day and firm"),
});
export type BalanceContent = z.infer<typeof balanceContentSchema>;

/** An auditor asks, or a clerk does for one who wrote. Whoever asks signs nothing: only the answer is the bank's word. */
export const BALANCE: ProposalRules<Proposal<BalanceContent> & { status: ProposalStatus }, "balance"> = {
  name: "balance",
  path: "/balance-confirmations/{id}",
  proposers: ["auditor", "clerk"],
  deciders: ["approver"],
  rolesFor: ({ content }) => ({ withdrawers: [content.askedBy === "auditor" ? "auditor" : "clerk"] }),
};

export const BALANCE_STATES = [
  "pending",
  "stale",
  "valid",
  "outdated",
  "keyStolen",
  "replaced",
  "declined",
  "withdrawn",
] as const;
export type BalanceState = (typeof BALANCE_STATES)[number];

/** What has happened since it was asked for. */
interface Since {
  /** An entry posted later has changed one of its balances. */
  isChanged: boolean;
  isKeyStolen: boolean;
  isReplaced: boolean;
}

/** A signed one never changes. What came later only changes what is said beside it. */
export function balanceStateOf(status: ProposalStatus, { isChanged, isKeyStolen, isReplaced }: Since): BalanceState {
  if (status === "pending") return isChanged ? "stale" : "pending";
  if (status !== "confirmed") return status;
  if (isReplaced) return "replaced";
  return isChanged ? "outdated" : isKeyStolen ? "keyStolen" : "valid";
}

/** Asking again would give a new one. */
export const needsAskingAgain = (state: BalanceState): boolean =>
  state === "stale" || state === "outdated" || state === "keyStolen";

export const balanceNumberOf = (fundCode: string, day: string, round: number): string =>
  `YE-${fundCode}-${day.replaceAll("-", "")}-${round}`;

export const balancePath = (confirmationId: string): string => `/receipts/balances/${confirmationId}`;
