"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { DateInput, FieldGrid, TimeInput } from "@/components/kit/ui/form";
import { beijingDate, beijingTime, MINUTE_MS } from "@/lib/domain/platform/time";
import { useBusinessNow } from "./business-clock";

export function MoveClockDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations();
  const suggested = new Date(useBusinessNow().getTime() + 60 * MINUTE_MS);
  return (
    <FormDialog
      open
      onOpenChange={onClose}
      width="sm"
      label={t("shell.demo.forwardTitle")}
      description={t("shell.demo.forwardHint")}
      submitLabel={t("shell.demo.move")}
      path="/demo/clock"
      defaultValues={{ date: beijingDate(suggested), time: beijingTime(suggested) }}
      toBody={({ date, time }) => ({ now: `${date}T${time}:00+08:00` })}
      fieldName={() => "time"}
    >
      <FieldGrid>
        <DateInput name="date" label={t("common.date")} required />
        <TimeInput name="time" label={t("common.time")} required />
      </FieldGrid>
    </FormDialog>
  );
}
