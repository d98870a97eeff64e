import { randomUUID } from "node:crypto";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ReverseEntryDialog } from "@/components/cash/booking-dialogs";
import { EntryTable } from "@/components/cash/entry-table";
import { ExportButton } from "@/components/exports/export-button";
import { Alert, FilterBar, Pager } from "@/components/ui";
import { beijingDate } from "@/lib/domain/calendar/time";
import { DIRECTIONS } from "@/lib/domain/cash/booking";
import { ENTRY_KINDS } from "@/lib/domain/cash/position";
import { FUND_READERS, hasDuty } from "@/lib/domain/people/actor";
import { orNotFound } from "@/lib/server/access/or-not-found";
import { requireActor } from "@/lib/server/auth/current-actor";
import { listAccounts } from "@/lib/server/cash/list-accounts";
import { entryFilterSchema, type EntryView, listEntries } from "@/lib/server/cash/list-entries";
import { runtime } from "@/lib/server/platform/runtime";

interface Props {
  params: Promise<{ code: string }>;
  searchParams: Promise<Record<string, string | undefined>>;
}

export default async function EntriesPage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const { code } = await params;
  const t = await getTranslations();
  const currencies = (await orNotFound(listAccounts(actor, code))).items.map(({ currency }) => currency);
  const { data: filter } = entryFilterSchema.safeParse(await searchParams);
  const readable = filter && (!filter.currency || currencies.includes(filter.currency));
  const entries = readable ? await listEntries(actor, code, filter) : null;
  const today = beijingDate((await runtime()).clock.now());

  const reverse = ({ reversible, booking, seq }: EntryView): ReactNode =>
    reversible && booking && <ReverseEntryDialog id={randomUUID()} today={today} entrySeq={seq} original={booking} />;
  const byCurrency = {
    name: "currency",
    label: t("common.currency"),
    defaultValue: currencies[0],
    options: currencies.map((value) => ({ value, label: value })),
  };

  return (
    <>
      <FilterBar
        filters={[
          ...(currencies.length > 1 || !readable ? [byCurrency] : []),
          { name: "q", label: t("common.search"), type: "search", placeholder: t("cash.searchHint") },
          {
            name: "kind",
            label: t("common.type"),
            options: ENTRY_KINDS.map((value) => ({ value, label: t(`cash.kinds.${value}`) })),
          },
          {
            name: "direction",
            label: t("cash.direction"),
            options: DIRECTIONS.map((value) => ({ value, label: t(`cash.directions.${value}`) })),
          },
          { name: "from", label: t("common.from"), type: "date" },
          { name: "to", label: t("common.to"), type: "date" },
        ]}
      >
        <ExportButton path={`/exports/funds/${code}/entries`} />
      </FilterBar>
      {entries ? (
        <>
          <EntryTable
            entries={entries.items}
            action={hasDuty(actor, "clerk") && entries.items.some(({ reversible }) => reversible) ? reverse : undefined}
          />
          <Pager next={entries.nextCursor} />
        </>
      ) : (
        <Alert tone="warning">{t("cash.badFilter")}</Alert>
      )}
    </>
  );
}
