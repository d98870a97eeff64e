import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { EffectText } from "@/components/agreements/calendar/effect-text";
import { Amount, EmptyState, Pager, StatusBadge, Table } from "@/components/kit/ui";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { affectedFilterSchema, listAffectedInstructions } from "@/lib/server/agreements/calendar/affected-instructions";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

interface Props {
  searchParams: Promise<{ cursor?: string }>;
}

export default async function AffectedInstructionsPage({ searchParams }: Props): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const { items, nextCursor } = await listAffectedInstructions(
    actor,
    affectedFilterSchema.safeParse(await searchParams).data ?? {},
  );
  return (
    <>
      <Table
        label={t("calendar.affected.title")}
        rows={items}
        rowKey={({ id }) => id}
        rowHref={({ id }) => `/instructions/${id}`}
        empty={<EmptyState title={t("calendar.affected.none")} description={t("calendar.affected.noneWhy")} />}
        columns={[
          { header: t("calendar.affected.number"), nowrap: true, cell: ({ number }) => number },
          { header: t("common.fund"), cell: ({ fundName }) => fundName },
          { header: t("calendar.affected.payee"), cell: ({ payeeName }) => payeeName },
          {
            header: t("common.amount"),
            numeric: true,
            cell: ({ amount, currency }) => <Amount value={amount} currency={currency} />,
          },
          { header: t("common.status"), cell: ({ status }) => <StatusBadge status={status} /> },
          { header: t("calendar.affected.effect"), cell: (affected) => <EffectText affected={affected} /> },
        ]}
      />
      <Pager next={nextCursor} />
    </>
  );
}
