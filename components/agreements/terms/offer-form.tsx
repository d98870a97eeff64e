"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useForm, useWatch } from "react-hook-form";
import { GroundsField } from "@/components/agreements/terms/grounds-field";
import { type ChangingFund, ManyReview, type Planned, usePlan } from "@/components/agreements/terms/many-review";
import { ReviewBar } from "@/components/agreements/terms/review-pieces";
import { useReview } from "@/components/agreements/terms/use-review";
import { Card, fundOptions } from "@/components/kit/ui";
import { DateInput, FieldGrid, Form, Input, MultiPicker } from "@/components/kit/ui/form";
import { readDate } from "@/components/kit/ui/format";
import { type Offer, OFFER_WORDS, OFFERS } from "@/lib/domain/agreements/terms/offers";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { type SignedTerms, supervisionOf } from "@/lib/domain/agreements/terms/terms";
import { invalid } from "@/lib/domain/platform/refusal";

/** Each fund's whole terms are sent, and so many stay well within the size of one request. */
const MOST_FUNDS = 200;

/** A fund's code may be all digits, which a form would take for a place in a list. */
const keyOf = ({ code }: ChangingFund): string => `_${code}`;

type Own = { effectiveDate?: string; targetEtf?: string };
type Values = { fundCodes: string[]; grounds: string; own: Record<string, Own | undefined> };

function offered(offer: Offer, { terms }: ChangingFund, { effectiveDate = "", targetEtf = "" }: Own = {}): SignedTerms {
  const whole = OFFERS[offer](terms) ?? terms;
  const supervision = supervisionOf(whole);
  const stated = {
    effectiveDate: readDate(effectiveDate) ?? supervision.effectiveDate,
    targetEtf: targetEtf.trim() || supervision.targetEtf,
  };
  return { ...whole, supervision: { ...supervision, ...stated } };
}

/** What no preset can know of a fund. */
function OwnFields({ offer, funds }: { offer: Offer; funds: ChangingFund[] }): ReactNode {
  const [t, words] = [useTranslations("limitOffer"), useTranslations(OFFER_WORDS[offer])];
  const codes = useWatch<Values, "fundCodes">({ name: "fundCodes" });
  const chosen = funds.filter(({ code }) => codes.includes(code));
  const undated = chosen.filter(({ terms }) => !supervisionOf(terms).effectiveDate);
  const feeders = chosen.filter(
    ({ terms: { preset, supervision } }) =>
      preset && PRESETS[preset].supervision.traits.includes("etf-feeder") && !supervision?.targetEtf,
  );
  const field = (fund: ChangingFund, name: keyof Own): { name: string; label: string; className: string } => ({
    name: `own.${keyOf(fund)}.${name}`,
    label: `${fund.code} ${fund.name}`,
    className: "[&>label]:truncate [&>label]:font-normal",
  });
  return (
    <>
      {offer === "limits" && feeders.length > 0 && (
        <Card title={t("etfs")} description={t("etfsHint")}>
          <FieldGrid>
            {feeders.map((fund) => (
              <Input key={fund.code} {...field(fund, "targetEtf")} maxLength={20} />
            ))}
          </FieldGrid>
        </Card>
      )}
      {undated.length > 0 && (
        <Card title={t("own")} description={words("ownHint")}>
          <FieldGrid>
            {undated.map((fund) => (
              <DateInput key={fund.code} {...field(fund, "effectiveDate")} />
            ))}
          </FieldGrid>
        </Card>
      )}
    </>
  );
}

export function OfferForm({
  offer,
  installation,
  funds,
}: {
  offer: Offer;
  installation: string;
  funds: ChangingFund[];
}): ReactNode {
  const t = useTranslations();
  const fundCodes = funds.slice(0, MOST_FUNDS).map(({ code }) => code);
  const form = useForm<Values>({ defaultValues: { fundCodes, grounds: t(`${OFFER_WORDS[offer]}.grounds`), own: {} } });
  const { content: planned, problem, open, close } = useReview<Planned>(form);
  const planFor = usePlan(installation, funds);

  function plan(values: Values): Planned {
    if (values.fundCodes.length > MOST_FUNDS)
      throw invalid({ field: "fundCodes", code: "TOO_MANY", params: { max: MOST_FUNDS } });
    return planFor(values, (fund) => offered(offer, fund, values.own[keyOf(fund)]));
  }

  return (
    <Form form={form} onSubmit={(values) => open(() => plan(values))}>
      <Card>
        <MultiPicker
          name="fundCodes"
          label={t("common.fund")}
          hint={funds.length > MOST_FUNDS && t("limitOffer.fundsHint", { max: MOST_FUNDS })}
          options={fundOptions(funds)}
          required
        />
        <GroundsField />
      </Card>
      <OwnFields offer={offer} funds={funds} />
      <ReviewBar cancelHref="/funds" problem={problem} />
      {planned && <ManyReview planned={planned} onClose={close} />}
    </Form>
  );
}
