import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { EffectText } from "@/components/agreements/calendar/change-table";
import type { RouteProps } from "@/components/kit/shell/pages";
import { EmptyState, Pager, StatusBadge, Table } from "@/components/kit/ui";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { affectedFilterSchema, listAffectedInstructions } from "@/lib/server/agreements/calendar/affected-instructions";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export default async function AffectedInstructionsPage({ searchParams }: RouteProps): Promise<ReactNode> {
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
        rowHref={({ id }) => `/instructions/${id}`}
        empty={<EmptyState title={t("calendar.affected.none")} description={t("calendar.affected.noneWhy")} />}
        columns={[
          { header: t("common.instructionNumber"), nowrap: true, cell: ({ number }) => number },
          { header: t("common.fund"), cell: ({ fundName }) => fundName },
          { header: t("common.payee"), cell: ({ payeeName }) => payeeName },
          { header: t("common.amount"), amount: ({ amount, currency }) => ({ value: amount, currency }) },
          { header: t("common.status"), cell: ({ status }) => <StatusBadge status={status} /> },
          { header: t("calendar.affected.effect"), cell: (affected) => <EffectText affected={affected} /> },
        ]}
      />
      <Pager next={nextCursor} />
    </>
  );
}
