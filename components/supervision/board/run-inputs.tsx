import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, Card, DescriptionList, formatMoment, Moment } from "@/components/kit/ui";
import type { RunView } from "@/lib/server/supervision/board/get-fund-limits";

export function RunInputs({ run }: { run: RunView }): ReactNode {
  const t = useTranslations();
  const { table, trades, termsVersion, factsAsOf, sidePocket } = run;
  const { netAssets, totalAssets } = sidePocket ?? table;
  const entered = (one: RunView["trades"]): string =>
    one
      ? t("limitBoard.versionAt", { version: one.version, at: formatMoment(one.importedAt) })
      : t("limitBoard.inputs.absent");
  return (
    <Card
      title={t("limitBoard.inputs.title")}
      description={sidePocket && t("exceptions.outsideLimits", { codes: sidePocket.codes.join(", ") })}
    >
      <DescriptionList
        columns={4}
        items={[
          { label: t("limits.bases.net-assets"), value: <Amount value={netAssets} /> },
          { label: t("limits.bases.total-assets"), value: <Amount value={totalAssets} /> },
          { label: t("limitBoard.inputs.table"), value: entered(table) },
          { label: t("limitBoard.inputs.trades"), value: entered(trades) },
          {
            label: t("limitBoard.inputs.terms"),
            value: t("limitBoard.inputs.termsVersion", { version: termsVersion }),
          },
          {
            label: t("limitBoard.inputs.facts"),
            value: factsAsOf
              ? t("limitBoard.inputs.factsAsOf", { at: formatMoment(factsAsOf) })
              : t("limitBoard.inputs.absent"),
          },
          { label: t("limitBoard.inputs.judgedAt"), value: <Moment value={run.judgedAt} /> },
        ]}
      />
    </Card>
  );
}
