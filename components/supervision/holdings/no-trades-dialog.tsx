"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { fundOptions } from "@/components/kit/ui";
import { MultiPicker } from "@/components/kit/ui/form";

interface NoTradesDialogProps {
  date: string;
  /** Those that have not said. */
  funds: { code: string; name: string }[];
}

export function NoTradesDialog({ date, funds }: NoTradesDialogProps): ReactNode {
  const t = useTranslations();
  return (
    <FormDialog<{ fundCodes: string[] }>
      label={t("holdings.trades.sayNone")}
      description={t("holdings.trades.sayNoneHint", { date })}
      disabled={funds.length === 0}
      path="/trades/none"
      defaultValues={{ fundCodes: funds.length === 1 ? funds.map(({ code }) => code) : [] }}
      toBody={({ fundCodes }) => ({ date, fundCodes })}
      success={t("holdings.trades.saidNone")}
    >
      <MultiPicker name="fundCodes" label={t("common.fund")} options={fundOptions(funds)} />
    </FormDialog>
  );
}
