import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, badgeFor, Moment, Sub } from "@/components/kit/ui";
import type { Option } from "@/components/kit/ui/form";
import type { Payment } from "@/lib/domain/instructions/bank/payment";
import { WAYS } from "@/lib/domain/instructions/bank/way";
import type { StoredAnswer } from "@/lib/server/instructions/bank/load-payments";

export function useWayOptions(): Option[] {
  const t = useTranslations("bank.way");
  return WAYS.map((value) => ({ value, label: t(value), hint: t(`hints.${value}`) }));
}

export const OutcomeBadge = badgeFor(
  "bank.outcomes",
  { paid: "success", failed: "danger", pending: "info", unknown: "warning" },
  { dot: false },
);

export function AnswerLine({ answer, withFile }: { answer: StoredAnswer; withFile?: boolean }): ReactNode {
  const t = useTranslations("bank.report");
  const { id, outcome, recordedAt, code, bankReference, reason, amount, currency, effect, fileSha256 } = answer;
  const money = effect === "conflict" && [currency, amount].filter(Boolean).join(" ");
  return (
    <>
      <OutcomeBadge status={outcome} /> <Moment value={recordedAt} format="short" className="text-xs text-muted" />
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
