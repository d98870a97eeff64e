import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Page } from "@/components/kit/ui";
import { TableImporter } from "@/components/supervision/holdings/table-import";
import { MAX_FILE_TABLES } from "@/lib/domain/supervision/holdings/entry";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { fundsToImport } from "@/lib/server/supervision/holdings/funds-to-import";
import { BOOKKEEPERS } from "@/lib/server/supervision/holdings/store-versions";

export default async function ImportTablesPage(): Promise<ReactNode> {
  const actor = await requireActor(...BOOKKEEPERS);
  const t = await getTranslations("holdings");
  return (
    <Page
      title={t("import.title")}
      description={t("import.hint", { max: MAX_FILE_TABLES })}
      back={{ href: "/holdings", label: t("title") }}
    >
      <TableImporter funds={await fundsToImport(actor)} />
    </Page>
  );
}
