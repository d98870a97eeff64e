import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert, LinkButton, TextLink } from "@/components/kit/ui";
import { withPresetLimits } from "@/lib/domain/agreements/terms/offer-limits";
import type { SignedTerms } from "@/lib/domain/agreements/terms/terms";
import { OFFER_LIMITS_PATH } from "./paths";

export function OfferNotice({ code, terms }: { code: string; terms: SignedTerms }): ReactNode {
  const t = useTranslations("limitOffer");
  const count = withPresetLimits(terms)?.supervision?.limits.length;
  if (!count) return null;
  return (
    <Alert
      title={t("notice")}
      action={<LinkButton href={`/funds/${code}/terms/edit?offer=limits`}>{t("start")}</LinkButton>}
    >
      {t("noticeHint", { count })} <TextLink href={OFFER_LIMITS_PATH}>{t("forAll")}</TextLink>
    </Alert>
  );
}
