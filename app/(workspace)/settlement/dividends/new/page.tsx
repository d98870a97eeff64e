import { randomUUID } from "node:crypto";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { PlanForm } from "@/components/accounting/settlement/plan-form";
import { fundOptions, Page } from "@/components/kit/ui";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listRunningFunds } from "@/lib/server/platform/access/funds";
import { runtime } from "@/lib/server/platform/runtime";

export default async function NewPlanPage(): Promise<ReactNode> {
  const actor = await requireActor("maker");
  const [t, funds] = await Promise.all([getTranslations("dividends"), listRunningFunds(actor).then(fundOptions)]);
  const { installationId } = runtime();
  return (
    <Page
      title={t("propose")}
      description={t("proposeHint")}
      back={{ href: "/settlement/dividends", label: t("title") }}
    >
      <PlanForm id={randomUUID()} installation={installationId} funds={funds} />
    </Page>
  );
}
