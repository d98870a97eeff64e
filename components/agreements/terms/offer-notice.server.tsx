import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert, LinkButton, TextLink } from "@/components/kit/ui";
import { OFFER_NAMES, OFFER_WORDS, offerPath, OFFERS } from "@/lib/domain/agreements/terms/offers";
import { type SignedTerms, supervisionOf } from "@/lib/domain/agreements/terms/terms";

export function OfferNotice({ code, terms }: { code: string; terms: SignedTerms }): ReactNode {
  const t = useTranslations();
  return OFFER_NAMES.map((offer) => {
    const [offered, words] = [OFFERS[offer](terms), OFFER_WORDS[offer]];
    const start = <LinkButton href={`/funds/${code}/terms/edit?offer=${offer}`}>{t("limitOffer.start")}</LinkButton>;
    return (
      offered && (
        <Alert key={offer} title={t(`${words}.notice`)} action={start}>
          {t(`${words}.noticeHint`, { count: supervisionOf(offered).limits.length })}{" "}
          <TextLink href={offerPath(offer)}>{t("limitOffer.forAll")}</TextLink>
        </Alert>
      )
    );
  });
}
