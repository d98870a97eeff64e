import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DownloadButton } from "@/components/kit/files/download-button";
import { titled } from "@/components/kit/shell/pages";
import { Page } from "@/components/kit/ui";
import { FactImport } from "@/components/supervision/facts/fact-import";
import { SUBJECT_KINDS } from "@/lib/domain/supervision/facts/stated-facts";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { currentDay } from "@/lib/server/supervision/facts/current-day";
import { FACT_KEEPERS } from "@/lib/server/supervision/facts/state-facts";

export const generateMetadata = titled("facts.import");

export default async function ImportFactsPage(): Promise<ReactNode> {
  const actor = await requireActor(...FACT_KEEPERS);
  const t = await getTranslations("facts");
  return (
    <Page narrow title={t("import")} description={t("importHint")} back={{ href: "/facts", label: t("title") }}>
      <div className="flex flex-wrap gap-2">
        {SUBJECT_KINDS.map((about) => (
          <DownloadButton key={about} path={`/imports/facts/template?about=${about}`}>
            {t(`templates.${about}`)}
          </DownloadButton>
        ))}
      </div>
      <FactImport from={await currentDay(actor)} />
    </Page>
  );
}
