"use client";

import { useTranslations } from "next-intl";
import type { SubmitOptions } from "@/components/kit/api/use-submit";
import type { ProposalOutcome } from "@/lib/server/platform/proposals/kind";

/** What follows a proposal's being signed. One that awaits a second admin has no page of its own yet. */
export function useSentOrHeld(): (success: string, pageOf: (id: string) => string) => SubmitOptions<ProposalOutcome> {
  const t = useTranslations("proposals");
  return (success, pageOf) => ({
    success: ({ status }) => (status === "held" ? t("held") : success),
    redirect: ({ id, status }) => (status === "held" ? "/proposals" : pageOf(id)),
  });
}
