"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Signing } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Textarea } from "@/components/kit/ui/form";

interface CloseProposalProps {
  way: "decline" | "withdraw";
  /** The proposal's own path in the API. */
  path: string;
  sign: Signing;
  summary: ReactNode;
}

/** Ends a proposed fund or change of terms, with a signed reason. */
export function CloseProposal({ way, path, sign, summary }: CloseProposalProps): ReactNode {
  const t = useTranslations();
  return (
    <FormDialog label={t(`funds.${way}`)} variant="danger" path={`${path}/${way}`} sign={sign} summary={summary}>
      <Textarea name="reason" label={t("common.reason")} hint={t("funds.reasonHint")} maxLength={500} required />
    </FormDialog>
  );
}
