import { randomUUID } from "node:crypto";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { OFFER_LIMITS_PATH } from "@/components/agreements/terms/limits/paths";
import { ManyChangeForm } from "@/components/agreements/terms/many-change-form";
import { titled } from "@/components/kit/shell/pages";
import { LinkButton, Page } from "@/components/kit/ui";
import { TERMS_ADMINS } from "@/lib/domain/agreements/terms/change";
import { lacksPresetLimits } from "@/lib/domain/agreements/terms/offer-limits";
import { listFundTerms } from "@/lib/server/agreements/terms/terms-of-funds";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { runtime } from "@/lib/server/platform/runtime";

export const generateMetadata = titled("termsChanges.many.title");

export default async function ChangeManyTermsPage(): Promise<ReactNode> {
  const actor = await requireActor(...TERMS_ADMINS);
  const [t, funds] = await Promise.all([getTranslations(), listFundTerms(actor)]);
  return (
    <Page
      narrow
      title={t("termsChanges.many.title")}
      description={t("termsChanges.effect")}
      actions={
        funds.some(({ terms }) => lacksPresetLimits(terms)) && (
          <LinkButton href={OFFER_LIMITS_PATH}>{t("limitOffer.title")}</LinkButton>
        )
      }
      back={{ href: "/funds", label: t("funds.title") }}
    >
      <ManyChangeForm
        installation={runtime().installationId}
        funds={funds.map((fund) => ({ ...fund, changeId: randomUUID() }))}
      />
    </Page>
  );
}
