"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type ApiProblem, ProblemAlert } from "@/components/kit/api";
import { Button } from "@/components/kit/ui";
import { Input } from "@/components/kit/ui/form";

interface SendValuationsProps {
  label: string;
  pending: boolean;
  problem: ApiProblem | null;
}

/** The foot of a form that enters valuations, typed or imported. */
export function SendValuations({ label, pending, problem }: SendValuationsProps): ReactNode {
  const t = useTranslations("valuation");
  return (
    <>
      <ProblemAlert problem={problem} />
      <div className="flex items-start gap-3">
        <Input
          name="reason"
          label={t("reason")}
          hideLabel
          placeholder={t("reason")}
          hint={t("reasonHint")}
          className="flex-1"
        />
        <Button type="submit" variant="primary" pending={pending}>
          {label}
        </Button>
      </div>
    </>
  );
}
