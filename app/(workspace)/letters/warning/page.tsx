import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/components/kit/shell/pages";
import { LinkButton, Page } from "@/components/kit/ui";
import { WarningForm } from "@/components/supervision/clearing/warning-form";
import { newMatterPath } from "@/lib/domain/agreements/matters/matter";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import { DEFAULT } from "@/lib/domain/supervision/clearing/default";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listRunningFunds } from "@/lib/server/platform/access/funds";
import { now } from "@/lib/server/platform/runtime";

export const generateMetadata = titled("clearing.warn");

export default async function WarningPage(): Promise<ReactNode> {
  const actor = await requireActor(...CUSTODY_STAFF);
  const [t, funds] = await Promise.all([getTranslations(), listRunningFunds(actor)]);
  return (
    <Page
      narrow
      title={t("clearing.warn")}
      description={t("clearing.warnHint")}
      back={{ href: "/letters", label: t("nav.letters") }}
      actions={<LinkButton href={newMatterPath(DEFAULT.name)}>{t("clearing.declare")}</LinkButton>}
    >
      <WarningForm funds={funds.map(({ code, name }) => ({ code, name }))} today={beijingDate(now())} />
    </Page>
  );
}
