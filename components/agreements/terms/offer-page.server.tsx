import { randomUUID } from "node:crypto";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { FundCodes } from "@/components/kit/proposals/by-funds";
import { Alert, Page } from "@/components/kit/ui";
import { type Offer, OFFER_WORDS, OFFERS } from "@/lib/domain/agreements/terms/offers";
import type { Actor } from "@/lib/domain/platform/actor";
import { listFundTerms } from "@/lib/server/agreements/terms/terms-of-funds";
import { runtime } from "@/lib/server/platform/runtime";
import { OfferForm } from "./offer-form";

export async function OfferPage({ actor, offer }: { actor: Actor; offer: Offer }): Promise<ReactNode> {
  const [t, words] = [await getTranslations(), OFFER_WORDS[offer]];
  const lacking = (await listFundTerms(actor)).filter(({ terms }) => OFFERS[offer](terms));
  const waiting = lacking.filter(({ awaits }) => awaits).map(({ code }) => code);
  const funds = lacking.filter(({ awaits }) => !awaits).map((fund) => ({ ...fund, changeId: randomUUID() }));
  return (
    <Page
      narrow
      title={t(`${words}.title`)}
      description={t(`${words}.description`)}
      back={{ href: "/funds", label: t("funds.title") }}
    >
      {waiting.length > 0 && (
        <Alert tone="warning" title={t("limitOffer.awaiting")}>
          <FundCodes codes={waiting} />
        </Alert>
      )}
      {lacking.length === 0 && <Alert tone="success">{t(`${words}.none`)}</Alert>}
      {funds.length > 0 && <OfferForm offer={offer} installation={runtime().installationId} funds={funds} />}
    </Page>
  );
}
