import { randomUUID } from "node:crypto";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { OfferForm } from "@/components/agreements/terms/limits/offer-form";
import { FundCodes } from "@/components/kit/proposals/by-funds";
import { titled } from "@/components/kit/shell/pages";
import { Alert, Page } from "@/components/kit/ui";
import { TERMS_ADMINS } from "@/lib/domain/agreements/terms/change";
import { lacksPresetLimits } from "@/lib/domain/agreements/terms/offer-limits";
import { listFundTerms } from "@/lib/server/agreements/terms/terms-of-funds";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { runtime } from "@/lib/server/platform/runtime";

export const generateMetadata = titled("limitOffer.title");

export default async function OfferLimitsPage(): Promise<ReactNode> {
  const actor = await requireActor(...TERMS_ADMINS);
  const t = await getTranslations();
  const lacking = (await listFundTerms(actor)).filter(({ terms }) => lacksPresetLimits(terms));
  const waiting = lacking.filter(({ awaits }) => awaits).map(({ code }) => code);
  const funds = lacking.filter(({ awaits }) => !awaits).map((fund) => ({ ...fund, changeId: randomUUID() }));
  return (
    <Page
      narrow
      title={t("limitOffer.title")}
      description={t("limitOffer.description")}
      back={{ href: "/funds", label: t("funds.title") }}
    >
      {waiting.length > 0 && (
        <Alert tone="warning" title={t("limitOffer.awaiting")}>
          <FundCodes codes={waiting} />
        </Alert>
      )}
      {lacking.length === 0 && <Alert tone="success">{t("limitOffer.none")}</Alert>}
      {funds.length > 0 && <OfferForm installation={runtime().installationId} funds={funds} />}
    </Page>
  );
}
