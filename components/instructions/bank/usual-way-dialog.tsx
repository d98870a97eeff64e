"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { RadioGroup } from "@/components/kit/ui/form";
import type { Way } from "@/lib/domain/instructions/bank/way";
import { useWayOptions } from "./use-way-options";

export function UsualWayDialog({ usualWay }: { usualWay: Way }): ReactNode {
  const t = useTranslations("bank.way");
  return (
    <FormDialog
      size="sm"
      label={t("change")}
      title={t("usual")}
      description={t("usualHint")}
      path="/bank-settings"
      defaultValues={{ usualWay }}
    >
      <RadioGroup name="usualWay" label={t("label")} options={useWayOptions()} required />
    </FormDialog>
  );
}
