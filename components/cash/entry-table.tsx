import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ReceiptButton } from "@/components/kit/files/print-button";
import { Badge, Code, Moment, Sub, Table, TextLink } from "@/components/kit/ui";
import { formatMoment } from "@/lib/domain/platform/time";
import type { EntryView } from "@/lib/server/cash/accounts/list-entries";
import { bookingPath } from "./paths";

function Source({ entry: { instruction, booking } }: { entry: EntryView }): ReactNode {
  const t = useTranslations("cash.booking");
  if (instruction) return <TextLink href={`/instructions/${instruction.id}`}>{instruction.number}</TextLink>;
  return booking ? <TextLink href={bookingPath(booking)}>{t("title")}</TextLink> : "—";
}

function Corrections({ entry: { corrections } }: { entry: EntryView }): ReactNode {
  const t = useTranslations("corrections");
  return corrections.map(({ from, to, at, ...record }, round) => (
    <Sub key={round}>
      {from.reference !== to.reference && `${t("was", { reference: from.reference ?? t("none") })} · `}
      {t("record", { ...record, at: formatMoment(at) })}
    </Sub>
  ));
}

export function EntryTable({
  entries,
  action,
}: {
  entries: EntryView[];
  action?: (entry: EntryView) => ReactNode;
}): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("cash.entries")}
      rows={entries}
      rowKey={({ seq }) => seq}
      empty={t("cash.noEntries")}
      columns={[
        { header: t("cash.seq"), numeric: true, className: "w-12 text-muted", cell: ({ seq }) => seq },
        {
          header: t("cash.valueDate"),
          nowrap: true,
          cell: ({ valueDate, at, corrections }) => (
            <>
              {valueDate}
              {corrections.slice(-1).map(
                ({ to }) =>
                  to.valueDate !== valueDate && (
                    <Sub key={to.valueDate}>
                      <Badge tone="info">{t("corrections.movedTo", { date: to.valueDate })}</Badge>
                    </Sub>
                  ),
              )}
              <Sub>
                {t("cash.postedAt")} <Moment value={at} format="short" />
              </Sub>
            </>
          ),
        },
        {
          header: t("common.type"),
          nowrap: true,
          cell: ({ kind, reversal, booking, corrects }) => (
            <>
              {t(`cash.kinds.${kind}`)}
              {reversal && (
                <Sub>
                  <Badge tone={reversal === "pending" ? "warning" : "neutral"}>{t(`cash.reversal.${reversal}`)}</Badge>
                </Sub>
              )}
              {booking?.reverses && <Sub>{t("cash.booking.entryNumber", { seq: booking.reverses.entrySeq })}</Sub>}
              {corrects !== null && <Sub>{t("cash.booking.entryNumber", { seq: corrects })}</Sub>}
            </>
          ),
        },
        {
          header: t("cash.memo"),
          className: "wrap-anywhere",
          cell: (entry) => (
            <>
              {(entry.instruction ? entry.counterparty : entry.memo) || "—"}
              <Sub>{entry.instruction ? entry.instruction.purpose : entry.counterparty}</Sub>
              <Corrections entry={entry} />
            </>
          ),
        },
        {
          header: t("cash.source"),
          nowrap: true,
          cell: (entry) => <Source entry={entry} />,
          sub: (entry) => entry.reference && <Code>{entry.reference}</Code>,
        },
        {
          header: t("common.amount"),
          amount: ({ amount, currency }) => ({ value: amount, currency, signed: true, className: "font-medium" }),
        },
        { header: t("cash.balanceAfter"), amount: ({ balanceAfter, currency }) => ({ value: balanceAfter, currency }) },
        { header: t("receipts.one"), cell: ({ receipt }) => receipt && <ReceiptButton number={receipt} /> },
        action !== undefined && { header: t("common.actions"), nowrap: true, cell: action },
      ]}
    />
  );
}
