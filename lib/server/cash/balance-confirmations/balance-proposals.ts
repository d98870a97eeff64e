import { BALANCE, balancePath } from "@/lib/domain/cash/balance-confirmation";
import { conflict } from "@/lib/domain/platform/refusal";
import type { BalanceConfirmation } from "@/lib/server/generated/prisma/client";
import { type Deciding, OLDEST_FIRST, pendingInFunds } from "@/lib/server/platform/proposals/kind";
import { findBalance, requireGrantCovers } from "./balance-access";
import { loadSinceAsked } from "./since-asked";

/** The custodian's approver signs the balances that were asked about, or declines. */
export const balanceProposals: Deciding<"balance", BalanceConfirmation> = {
  rules: BALANCE,
  find: (actor, { id = "" }) => findBalance(actor, id),
  read: async (tx, wanted) =>
    tx.balanceConfirmation.findMany({ where: await pendingInFunds(tx, wanted), ...OLDEST_FIRST }),
  placeOf: ({ fundId }) => ({ logs: [fundId], audience: "both" }),
  describe: ({ id, fundId, date, content }) => ({
    title: `${date} ${content.auditor.name}`,
    fundId,
    href: balancePath(id),
  }),
  groupOf: ({ date, auditor }) => ({ key: `${date} ${auditor.id}`, title: `${date} ${auditor.name}` }),
  namesOf: ({ number }) => ({ number }),
  save: ({ tx }, { id }, data) => tx.balanceConfirmation.update({ where: { id }, data }),
  async confirm({ tx }, row, settle) {
    await requireGrantCovers(tx, row);
    if ((await loadSinceAsked(tx, [row]))(row).state === "stale") throw conflict("BALANCE_CHANGED");
    return settle({});
  },
};
