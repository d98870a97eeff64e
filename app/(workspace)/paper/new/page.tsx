import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { blankValues, laterValuesOf, payeeValues, topUpValues } from "@/components/instructions/form/values";
import { PaperForm } from "@/components/instructions/paper/form/paper-form";
import { arrivalValues, blankArrival, type PaperValues } from "@/components/instructions/paper/form/values";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Alert, Amount, Page } from "@/components/kit/ui";
import { otherPartyOf } from "@/lib/domain/instructions/parties";
import { textsIn } from "@/lib/domain/instructions/text-fields";
import { beijingDate } from "@/lib/domain/platform/time";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";
import { getPaper, type PaperView } from "@/lib/server/instructions/paper/get-paper";
import { getFormOptions } from "@/lib/server/instructions/queries/get-form-options";
import { getInstruction } from "@/lib/server/instructions/queries/get-instruction";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { now } from "@/lib/server/platform/runtime";

export const generateMetadata = titled("paper.record");

/** All but the amount and the account, which are read from the paper again. */
function carriedOver({ arrival, fundCode, number, payDate, keyed }: PaperView): Partial<PaperValues> {
  const known = { ...arrivalValues(arrival), fundCode, number, payDate };
  if (!keyed) return known;
  const { type, currency, purpose, arriveBy = "", period = "", attachments = [], payee, trade } = keyed;
  return {
    ...{ ...known, type, currency, purpose, arriveBy, ...textsIn(keyed), period, attachments },
    ...{ topUpOf: keyed.topUpOf ?? "", totalOwed: keyed.totalOwed ?? "" },
    ...(trade && { trade: { ...trade, counterparty: trade.counterparty ?? "" } }),
    ...laterValuesOf(keyed),
    payee: { ...payeeValues(payee), account: "" },
  };
}

/** Which debt is topped up. The rest is read from the paper. */
function debtOf({ content }: InstructionView, today: string): Partial<PaperValues> {
  const { fundCode, type, currency, period, trade, expense, topUpOf } = topUpValues(content, today);
  return { fundCode, type, currency, period, trade, expense, topUpOf };
}

export default async function NewPaperPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor("clerk");
  const [t, why, { cancels, again, topUp }, { funds }] = await Promise.all([
    getTranslations("paper"),
    getTranslations("whyRefused"),
    searchParams,
    getFormOptions(actor),
  ]);
  const today = beijingDate(now());
  const target = cancels ? await orNotFound(getInstruction(actor, String(cancels))) : null;
  const first = again ? await orNotFound(getPaper(actor, String(again))) : null;
  const withdrawal = first?.notes.findLast((note) => note.kind === "withdraw");
  const initial: PaperValues = {
    ...blankValues(target?.fundCode ?? "", today),
    ...blankArrival(today, target ? ["sign"] : undefined),
    ...{ amountInWords: "", asWritten: false, reason: "" },
    ...(topUp && debtOf(await orNotFound(getInstruction(actor, String(topUp))), today)),
    ...(first && carriedOver(first)),
  };
  return (
    <Page
      title={t(target ? "recordCancellation" : "record")}
      back={
        target ? { href: `/instructions/${target.id}`, label: target.number } : { href: "/paper", label: t("title") }
      }
    >
      {target && (
        <Alert>
          {t("form.cancelling", { number: target.number, payee: otherPartyOf(target.content).name })}{" "}
          <Amount value={target.amount} currency={target.currency} showCurrency />
        </Alert>
      )}
      {withdrawal && "reason" in withdrawal && (
        <Alert tone="warning" title={why("withdrawn")}>
          {withdrawal.reason}
        </Alert>
      )}
      <PaperForm funds={funds} initial={initial} cancels={target?.id} />
    </Page>
  );
}
