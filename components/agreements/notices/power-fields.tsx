"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { optionsOf } from "@/components/kit/ui";
import { AmountInput, Checkbox, CheckboxGroup, FieldGrid } from "@/components/kit/ui/form";
import { INSTRUCTION_TYPES } from "@/lib/domain/platform/instruction-types";
import type { NoticeStart } from "@/lib/server/agreements/notices/start-notice";
import { BLANK_PERSON, type NoticeValues, type PowerValues } from "./form-values";

interface PowerProps extends Pick<NoticeStart, "currencies"> {
  at: `${"people" | "systems"}.${number}`;
}

/** The types and caps that a notice gives to a person or a system. */
export function PowerFields({ at, currencies }: PowerProps): ReactNode {
  const t = useTranslations();
  const powers: PowerValues = useWatch<NoticeValues, typeof at>({ name: at }) ?? BLANK_PERSON;
  return (
    <>
      <FieldGrid>
        <Checkbox name={`${at}.allTypes`} label={t("notices.allTypes")} />
        <Checkbox name={`${at}.uncapped`} label={t("notices.noCap")} />
      </FieldGrid>
      {!powers.allTypes && (
        <CheckboxGroup
          name={`${at}.types`}
          label={t("notices.types")}
          options={optionsOf(INSTRUCTION_TYPES, (type) => t(`types.${type}`))}
        />
      )}
      {!powers.uncapped &&
        currencies.map((currency) => (
          <AmountInput
            key={currency}
            name={`${at}.caps.${currency}`}
            currency={currency}
            label={t("notices.form.capIn", { currency: t(`currencies.${currency}`) })}
            hint={currencies.length > 1 && t("notices.form.capHint")}
            disabled={powers.uncappedIn.includes(currency)}
            required={currencies.length === 1 && powers.uncappedIn.length === 0}
          />
        ))}
      {!powers.uncapped && (currencies.length > 1 || powers.uncappedIn.length > 0) && (
        <CheckboxGroup name={`${at}.uncappedIn`} label={t("notices.form.uncappedIn")} options={optionsOf(currencies)} />
      )}
    </>
  );
}
