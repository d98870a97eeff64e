import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ReferencesScreen } from "@/components/instructions/day-end/references-screen";
import { DownloadButton } from "@/components/kit/files/download-button";
import { titled } from "@/components/kit/shell/pages";
import { LinkButton, Page } from "@/components/kit/ui";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listPaying } from "@/lib/server/instructions/day-end/released-payments";

export const generateMetadata = titled("references.title");

export default async function ReferencesPage(): Promise<ReactNode> {
  const actor = await requireActor(...CUSTODY_STAFF);
  const [t, paying] = await Promise.all([getTranslations("references"), listPaying(actor)]);
  const actions = paying.length > 0 && (
    <>
      <LinkButton href="/queue/batch?action=confirm">{t("byHand")}</LinkButton>
      <DownloadButton size="md" path="/day-end/references/template">
        {t("template")}
      </DownloadButton>
    </>
  );
  return (
    <Page title={t("title")} description={t("hint")} actions={actions}>
      <ReferencesScreen paying={paying} />
    </Page>
  );
}
