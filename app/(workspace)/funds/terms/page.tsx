import { randomUUID } from "node:crypto";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ManyChangeForm } from "@/components/agreements/terms/many-change-form";
import { titled } from "@/components/kit/shell/pages";
import { LinkButton, Page } from "@/components/kit/ui";
import { TERMS_ADMINS } from "@/lib/domain/agreements/terms/change";
import { OFFER_NAMES, OFFER_WORDS, offerPath, OFFERS } from "@/lib/domain/agreements/terms/offers";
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
      actions={OFFER_NAMES.filter((offer) => funds.some(({ terms }) => OFFERS[offer](terms))).map((offer) => (
        <LinkButton key={offer} href={offerPath(offer)}>
          {t(`${OFFER_WORDS[offer]}.title`)}
        </LinkButton>
      ))}
      back={{ href: "/funds", label: t("funds.title") }}
    >
      <ManyChangeForm
        installation={runtime().installationId}
        funds={funds.map((fund) => ({ ...fund, changeId: randomUUID() }))}
      />
    </Page>
  );
}
