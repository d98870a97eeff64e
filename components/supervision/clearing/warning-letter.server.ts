import { getTranslations } from "next-intl/server";
import type { Query } from "@/components/kit/shell/pages";
import type { Actor } from "@/lib/domain/platform/actor";
import { formatAmount } from "@/lib/domain/platform/money/money";
import { parse } from "@/lib/domain/platform/parse";
import { type ClearingWarning, warningDueOf, warningQuerySchema } from "@/lib/domain/supervision/clearing/warning";
import { findFund } from "@/lib/server/platform/access/funds";
import { plainReader } from "@/lib/server/platform/reader";
import { letterDay } from "@/lib/server/supervision/letters/letter-steps";

export type WarningLetter = Record<"fundCode" | "subject" | "text", string> & { clearing: ClearingWarning };

/** A warning's letter, for its sender to edit. */
export async function letterOfWarning(actor: Actor, query: Query): Promise<WarningLetter> {
  const [t, fund] = await Promise.all([getTranslations("clearing"), findFund(actor, query.fund)]);
  const asked = parse(warningQuerySchema, query);
  const due = warningDueOf(asked, await letterDay(await plainReader(actor), fund.id));
  const { kind, tradeDate } = asked;
  const facts = { kind, tradeDate, amount: formatAmount(asked.amount, "CNY"), at: `${due.date} ${due.time}` };
  return { fundCode: fund.code, subject: t("subject", facts), text: t("text", facts), clearing: { ...asked, due } };
}
