import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { z } from "zod";
import { FundForm } from "@/components/agreements/funds/fund-form";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Alert, Page } from "@/components/kit/ui";
import { startFund } from "@/lib/server/agreements/funds/start-fund";
import { previewBasis } from "@/lib/server/agreements/terms/preview-basis";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

const querySchema = z.object({ from: z.string().optional() }).catch({});

export const generateMetadata = titled("funds.propose");

export default async function NewFundPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor("custodianAdmin");
  const t = await getTranslations("funds");
  const { from } = querySchema.parse(await searchParams);
  const start = await orNotFound(startFund(actor, from));
  return (
    <Page title={t("propose")} description={t("proposeHint")} back={{ href: "/funds", label: t("title") }}>
      {start.managers.length > 0 ? (
        <FundForm key={from} start={start} basis={await previewBasis()} />
      ) : (
        <Alert tone="warning">{t("noManagers")}</Alert>
      )}
    </Page>
  );
}
