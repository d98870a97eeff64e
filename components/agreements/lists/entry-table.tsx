import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, EmptyState, formatMoment, Moment, Table, type Tone } from "@/components/kit/ui";
import type { EntryStanding, ListKind } from "@/lib/domain/agreements/lists/entry";
import type { EntryView } from "@/lib/server/agreements/lists/list-entries";
import { ItemName } from "./item-line";

const TONES: Record<EntryStanding, Tone> = { upcoming: "info", current: "success", ended: "neutral" };

interface EntryTableProps {
  kind: ListKind;
  entries: EntryView[];
  /** For someone who may propose a removal. */
  actionFor?: (entry: EntryView) => ReactNode;
}

export function EntryTable({ kind, entries, actionFor }: EntryTableProps): ReactNode {
  const t = useTranslations();
  const label = useTranslations("instructionForm.fields");
  const hasAccounts = kind === "PAYEE" || kind === "ACCOUNT";
  return (
    <Table
      label={t(`lists.kinds.${kind}`)}
      rows={entries}
      empty={<EmptyState title={t("lists.empty")} description={t("lists.emptyHint")} />}
      columns={[
        kind !== "PAYEE" && { header: t("common.fund"), nowrap: true, cell: ({ fundCode }) => fundCode },
        kind === "ACCOUNT" && {
          header: t("lists.purpose"),
          nowrap: true,
          cell: ({ item: { purpose } }) => purpose && t(`lists.purposes.${purpose}`),
        },
        { header: t("lists.name"), cell: ({ item }) => <ItemName kind={kind} item={item} /> },
        hasAccounts && { header: label("payeeAccount"), className: "tabular-nums", cell: ({ item }) => item.account },
        hasAccounts && {
          header: label("bankName"),
          cell: ({ item }) => item.bankName,
          sub: ({ item }) => [item.bankCode, item.bic].filter(Boolean).join(" · "),
        },
        kind === "COUNTERPARTY" && {
          header: label("settlementMethod"),
          cell: ({ item: { settlementMethod } }) =>
            settlementMethod && t(`instructionForm.methods.${settlementMethod}`),
        },
        {
          header: t("lists.from"),
          nowrap: true,
          cell: ({ from }) => <Moment value={from} />,
          sub: ({ until }) => until && t("lists.until", { moment: formatMoment(until) }),
        },
        {
          header: t("common.status"),
          cell: ({ standing }) => <Badge tone={TONES[standing]}>{t(`lists.standings.${standing}`)}</Badge>,
        },
        actionFor !== undefined && { header: t("common.actions"), cell: (entry) => !entry.until && actionFor(entry) },
      ]}
    />
  );
}
