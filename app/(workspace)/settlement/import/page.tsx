import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { FiguresDialog } from "@/components/accounting/settlement/figures-dialog";
import { FiguresImport } from "@/components/accounting/settlement/figures-import";
import { DownloadButton } from "@/components/kit/files/download-button";
import { fundOptions, Page } from "@/components/kit/ui";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listRunningFunds } from "@/lib/server/platform/access/funds";

/** An export of no rows is the template. */
const TEMPLATE = "/exports/registrar-figures?from=9999-12-31";

export default async function ImportFiguresPage(): Promise<ReactNode> {
  const actor = await requireActor("maker");
  const [t, funds] = await Promise.all([getTranslations("settlement"), listRunningFunds(actor).then(fundOptions)]);
  return (
    <Page
      title={t("import.title")}
      description={t("import.description")}
      back={{ href: "/settlement", label: t("title") }}
      actions={
        <>
          <DownloadButton size="md" path={TEMPLATE}>
            {t("import.template")}
          </DownloadButton>
          <FiguresDialog funds={funds} />
        </>
      }
    >
      <FiguresImport />
    </Page>
  );
}
