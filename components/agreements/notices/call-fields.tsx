"use client";

import type { ReactNode } from "react";
import { useTranslations } from "next-intl";
import type { Body } from "@/components/kit/api";
import { Checkbox, DateInput, FieldGrid, Input, TimeInput } from "@/components/kit/ui/form";
import { beijingDate, beijingTime } from "@/lib/domain/platform/time";
import { typedMoment } from "./form-values";

/** The custodian's record of a confirming call, as a form holds it. */
export interface CallValues {
  call: { with?: string; phone?: string; date: string; at: string; recording?: string };
  originalReceived?: boolean;
}

export const callAt = (now: Date, phone = ""): CallValues => ({
  call: { with: "", phone, date: beijingDate(now), at: beijingTime(now), recording: "" },
});

export const callBodyOf = ({ call: { date, at, phone, ...call }, ...rest }: CallValues): Body => ({
  ...rest,
  call: { ...call, ...(phone && { phone }), at: typedMoment(date, at) },
});

/** `within` is the path to these values, in a form that holds several calls. */
export function CallFields({ within = "", original }: { within?: string; original?: boolean }): ReactNode {
  const t = useTranslations("notices");
  return (
    <>
      <FieldGrid>
        <Input name={`${within}call.with`} label={t("call.with")} required />
        <Input name={`${within}call.phone`} label={t("call.phone")} />
        <DateInput name={`${within}call.date`} label={t("call.date")} required />
        <TimeInput name={`${within}call.at`} label={t("call.at")} required />
        <Input name={`${within}call.recording`} label={t("call.recording")} required wide />
      </FieldGrid>
      {original && <Checkbox name={`${within}originalReceived`} label={t("originalInHand")} />}
    </>
  );
}
