import { useTranslations } from "next-intl";
import { OtherParty } from "@/components/instructions/other-party";
import { Amount, type Column, Sub } from "@/components/kit/ui";
import type { OverdueRow } from "@/lib/domain/instructions/day-end/overdue";

/** Whom it pays and how much, from the very content whose digest is signed. */
export function usePaymentColumns(): Column<OverdueRow>[] {
  const t = useTranslations();
  return [
    {
      header: t("common.payee"),
      className: "wrap-anywhere max-sm:col-span-2",
      cell: ({ content }) => <OtherParty content={content} />,
    },
    {
      header: t("common.amount"),
      numeric: true,
      className: "max-sm:col-span-2",
      cell: ({ content: { amount, currency, amountInWords } }) => (
        <>
          <Amount value={amount} currency={currency} className="font-semibold" />
          <Sub className="whitespace-normal sm:ml-auto sm:max-w-80">{amountInWords}</Sub>
        </>
      ),
    },
  ];
}
