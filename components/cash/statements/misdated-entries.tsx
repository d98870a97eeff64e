import { randomUUID } from "node:crypto";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TakeBankDatesButton } from "@/components/cash/correction-dialogs";
import { TableCard } from "@/components/kit/ui";
import type { AccountPlace } from "@/lib/domain/cash/statements/confirmation";
import type { MisdatedEntry } from "@/lib/server/cash/statements/misdated-entries";

interface Props {
  place: AccountPlace;
  entries: MisdatedEntry[];
  /** Only a clerk proposes a correction. */
  corrects: boolean;
}

export function MisdatedEntries({ place, entries, corrects }: Props): ReactNode {
  const t = useTranslations();
  if (entries.length === 0) return null;
  const key = entries.map(({ entrySeq }) => entrySeq).join();
  return (
    <TableCard
      title={t("corrections.misdated")}
      description={t("corrections.misdatedHint")}
      actions={corrects && <TakeBankDatesButton key={key} id={randomUUID()} place={place} entries={entries} />}
      rows={entries}
      rowKey={({ entrySeq }) => entrySeq}
      columns={[
        { header: t("cash.seq"), numeric: true, className: "w-12 text-muted", cell: ({ entrySeq }) => entrySeq },
        { header: t("cash.memo"), className: "wrap-anywhere", cell: ({ memo }) => memo },
        { header: t("common.amount"), amount: ({ amount }) => ({ signed: true, value: amount }) },
        { header: t("cash.valueDate"), nowrap: true, cell: ({ valueDate }) => valueDate },
        { header: t("corrections.bankDate"), nowrap: true, cell: ({ bankDate }) => bankDate },
      ]}
    />
  );
}
