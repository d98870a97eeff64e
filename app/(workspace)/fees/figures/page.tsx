import { Upload } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { FeesPage } from "@/components/accounting/fees/fees-page";
import { FigureTable } from "@/components/accounting/fees/figure-table";
import { figureSideOf, monthFilters } from "@/components/accounting/fees/list-page.server";
import { ExportButton } from "@/components/kit/files/export-button";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Alert, LinkButton, optionsOf } from "@/components/kit/ui";
import { FIGURE_STATUSES } from "@/lib/domain/accounting/fees/month-figures";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { feesOfMonth, monthFilterSchema } from "@/lib/server/accounting/fees/list-fees";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

const WORST_FIRST = ["differs", "awaiting", "agreed"] as const;

export default async function FiguresPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations("feeMonths");
  const { data: filter } = monthFilterSchema.safeParse(await searchParams);
  const fees = filter && (await feesOfMonth(actor, filter));
  const side = figureSideOf(actor);
  const groups = WORST_FIRST.map((status) => ({
    status,
    alike: fees?.items.filter(({ figures }) => figures?.status === status) ?? [],
  }));
  const statuses = optionsOf(FIGURE_STATUSES, (status) => t(`figures.statuses.${status}`));
  const tools = (
    <>
      <ExportButton path="/exports/fees" />
      {side && (
        <LinkButton href="/fees/figures/import" variant="primary" icon={<Upload />}>
          {t("import.title")}
        </LinkButton>
      )}
    </>
  );
  return (
    <FeesPage
      enterHref={false}
      description={t("figures.about")}
      filters={[
        ...(await monthFilters(fees?.month)),
        { name: "figures", label: t("figures.result"), options: statuses },
      ]}
      tools={tools}
    >
      {fees && (
        <>
          {fees.notGranted.length > 0 && (
            <Alert tone="warning">{t("notGranted", { funds: fees.notGranted.join(", ") })}</Alert>
          )}
          <p className="text-muted">
            {groups.map(({ status, alike }) => `${t(`figures.statuses.${status}`)} ${alike.length}`).join(" · ")}
          </p>
          <FigureTable fees={groups.flatMap(({ alike }) => alike)} side={side} />
        </>
      )}
    </FeesPage>
  );
}
