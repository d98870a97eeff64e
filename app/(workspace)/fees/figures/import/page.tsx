import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { FigureImport } from "@/components/accounting/fees/figure-import";
import { titled } from "@/components/kit/shell/pages";
import { Page } from "@/components/kit/ui";
import { VALUERS } from "@/lib/server/accounting/valuation/enter-valuations";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export const generateMetadata = titled("feeMonths.import.title");

export default async function ImportFiguresPage(): Promise<ReactNode> {
  await requireActor(...VALUERS);
  const t = await getTranslations("feeMonths");
  return (
    <Page
      narrow
      title={t("import.title")}
      description={t("import.hint")}
      back={{ href: "/fees/figures", label: t("figures.title") }}
    >
      <FigureImport />
    </Page>
  );
}
