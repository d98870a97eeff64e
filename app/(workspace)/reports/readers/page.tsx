import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/components/kit/shell/pages";
import { Page, TableCard } from "@/components/kit/ui";
import { ReportTabs } from "@/components/supervision/due/due-pieces";
import { ReadersDialog } from "@/components/supervision/due/register-pieces";
import { hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listColleagues, listRegisterReaders } from "@/lib/server/supervision/due/registers";

export const generateMetadata = titled("reports.readers.title");

export default async function RegisterReadersPage(): Promise<ReactNode> {
  const actor = await requireActor(...PARTIES);
  const [t, readers, colleagues] = await Promise.all([
    getTranslations("reports"),
    listRegisterReaders(actor),
    listColleagues(actor),
  ]);
  return (
    <Page title={t("title")} description={t("readers.description")}>
      <ReportTabs actor={actor} />
      <TableCard
        title={t("readers.people")}
        actions={hasRole(actor, "admin") && <ReadersDialog colleagues={colleagues} readers={readers} />}
        rows={colleagues.filter(({ id }) => readers.some((reader) => reader.id === id))}
        empty={t("readers.none")}
        columns={[{ header: t("readers.person"), cell: ({ name }) => name }]}
      />
    </Page>
  );
}
