import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, Badge, Moment, Sub, type Tone } from "@/components/kit/ui";
import type { Outcome } from "@/lib/domain/instructions/bank/answer";
import type { Payment } from "@/lib/domain/instructions/bank/payment";
import type { StoredAnswer } from "@/lib/server/instructions/bank/load-payments";

const TONES: Record<Outcome, Tone> = { paid: "success", failed: "danger", pending: "info", unknown: "warning" };

export function OutcomeBadge({ outcome }: { outcome: Outcome }): ReactNode {
  const t = useTranslations("bank.outcomes");
  return <Badge tone={TONES[outcome]}>{t(outcome)}</Badge>;
}

export function AnswerLine({ answer, withFile }: { answer: StoredAnswer; withFile?: boolean }): ReactNode {
  const t = useTranslations("bank.report");
  const { id, outcome, recordedAt, code, bankReference, reason, amount, currency, effect, fileSha256 } = answer;
  const money = effect === "conflict" && [currency, amount].filter(Boolean).join(" ");
  return (
    <>
      <OutcomeBadge outcome={outcome} /> <Moment value={recordedAt} format="short" className="text-xs text-muted" />
      {withFile && fileSha256 && (
        <a className="link ml-2 text-xs" href={`/api/v1/bank/results/${id}/file`}>
          {t("original")}
        </a>
      )}
      <Sub>{[code, bankReference, money, reason].filter(Boolean).join(" · ")}</Sub>
    </>
  );
}

export function Totals({ totals }: { totals: Pick<Payment, "currency" | "amount">[] }): ReactNode {
  return totals.map(({ currency, amount }) => (
    <Amount key={currency} value={amount} currency={currency} showCurrency className="block font-medium" />
  ));
}
