import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useProblemText } from "@/components/kit/api/use-problem-text";
import { badgeFor, Code, Sub, Table, TextLink } from "@/components/kit/ui";
import type { MatchedReference } from "@/lib/server/instructions/day-end/reference-import";

const OutcomeBadge = badgeFor("references.outcomes", { ready: "success", done: "neutral", refused: "danger" });

const ORDER = { refused: 0, ready: 1, done: 2 };

/** What each row of the bank's table was taken for, faults first. */
export function ReferenceMatches({ rows }: { rows: MatchedReference[] }): ReactNode {
  const t = useTranslations();
  const textOf = useProblemText();
  return (
    <Table
      label={t("references.matches")}
      rows={rows.toSorted((a, b) => ORDER[a.outcome] - ORDER[b.outcome])}
      rowKey={({ line }) => line}
      columns={[
        {
          header: t("common.instructionNumber"),
          nowrap: true,
          cell: ({ payment, number }) =>
            payment ? (
              <TextLink href={`/instructions/${payment.id}`} target="_blank">
                {payment.number}
              </TextLink>
            ) : (
              number
            ),
          sub: ({ line, payment }) => [t("references.line", { line }), payment?.fundCode].filter(Boolean).join(" · "),
        },
        {
          header: t("common.payee"),
          className: "wrap-anywhere",
          cell: ({ payment }) => payment?.payeeName ?? "—",
          sub: ({ payment }) => payment?.payeeAccount,
        },
        {
          header: t("common.amount"),
          amount: ({ amount, payment }) => ({ value: amount, currency: payment?.currency }),
        },
        { header: t("references.columns.reference"), cell: ({ bankReference }) => <Code>{bankReference}</Code> },
        { header: t("references.columns.valueDate"), nowrap: true, cell: ({ valueDate }) => valueDate ?? "—" },
        {
          header: t("common.result"),
          className: "max-sm:col-span-2 sm:w-1/4",
          cell: ({ outcome, objection }) => (
            <>
              <OutcomeBadge status={outcome} />
              {objection && <Sub className="wrap-anywhere">{textOf(objection)}</Sub>}
            </>
          ),
        },
      ]}
    />
  );
}
