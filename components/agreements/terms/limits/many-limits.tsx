"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useMemo } from "react";
import { useWatch } from "react-hook-form";
import { Field } from "@/components/kit/ui/form";
import type { Limit } from "@/lib/domain/agreements/limits/limit";
import { supervisionOf } from "@/lib/domain/agreements/terms/terms";
import type { FundTerms } from "@/lib/server/agreements/terms/terms-of-funds";
import { LimitList } from "./limit-list";
import { distinctLimits, type LimitsPatch, ruleOf } from "./patch-limits";

const limitsOf = (funds: FundTerms[]): Limit[] => funds.flatMap(({ terms }) => supervisionOf(terms).limits);

/** Edits the form's `limits`. They start as every fund's, so that choosing other funds loses no edit. */
export function ManyLimits({ funds }: { funds: FundTerms[] }): ReactNode {
  const t = useTranslations("limitEditor");
  const codes: string[] = useWatch({ name: "fundCodes" });
  const all = useMemo(() => distinctLimits(limitsOf(funds)), [funds]);
  const chosen = new Set(limitsOf(funds.filter(({ code }) => codes.includes(code))).map(ruleOf));
  return (
    <Field name="limits" label={t("title")} hint={t("manyHint")} layout="group" blank={null}>
      {(_, { value, onChange }) => {
        const { before, after }: LimitsPatch = value ?? { before: all, after: all };
        const others = new Set(before.flatMap((limit) => (chosen.has(ruleOf(limit)) ? [] : limit.id)));
        return (
          <LimitList
            limits={after}
            isShown={({ id }) => !others.has(id)}
            onChange={(edited) => onChange({ before, after: edited })}
          />
        );
      }}
    </Field>
  );
}
