import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/components/kit/shell/pages";
import { fundOptions, Page } from "@/components/kit/ui";
import { PoolImport } from "@/components/supervision/facts/pool-import";
import { beijingDate } from "@/lib/domain/platform/time";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listRunningFunds } from "@/lib/server/platform/access/funds";
import { now } from "@/lib/server/platform/runtime";
import { POOL_KEEPERS } from "@/lib/server/supervision/facts/enter-pools";

export const generateMetadata = titled("pools.import");

export default async function ImportPoolPage(): Promise<ReactNode> {
  const actor = await requireActor(...POOL_KEEPERS);
  const [t, funds] = await Promise.all([getTranslations("pools"), listRunningFunds(actor)]);
  return (
    <Page narrow title={t("import")} description={t("importHint")} back={{ href: "/facts/pools", label: t("title") }}>
      <PoolImport funds={fundOptions(funds)} today={beijingDate(now())} />
    </Page>
  );
}
