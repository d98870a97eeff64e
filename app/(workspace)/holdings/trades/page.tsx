import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DownloadButton } from "@/components/kit/files/download-button";
import { Page } from "@/components/kit/ui";
import { TradeImporter } from "@/components/supervision/holdings/trade-import";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { BOOKKEEPERS } from "@/lib/server/supervision/holdings/store-versions";

export default async function ImportTradesPage(): Promise<ReactNode> {
  await requireActor(...BOOKKEEPERS);
  const t = await getTranslations("holdings");
  return (
    <Page
      title={t("trades.import")}
      description={t("trades.hint")}
      back={{ href: "/holdings", label: t("title") }}
      actions={<DownloadButton path="/imports/trades/template">{t("trades.getTemplate")}</DownloadButton>}
    >
      <TradeImporter />
    </Page>
  );
}
