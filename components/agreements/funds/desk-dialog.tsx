"use client";

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { fundOptions, namedOptions } from "@/components/kit/ui";
import { Input, MultiPicker } from "@/components/kit/ui/form";
import type { DeskPlan } from "@/lib/server/agreements/desks/list-desks";

/** Edits the desk named, or makes a new one. */
export function DeskDialog({ plan, deskId }: { plan: DeskPlan; deskId?: string }): ReactNode {
  const t = useTranslations();
  const desk = plan.desks.find(({ id }) => id === deskId);
  const elsewhere = new Map(
    plan.desks
      .filter((other) => other !== desk)
      .flatMap(({ name, fundCodes }) => fundCodes.map((code) => [code, t("desks.nowAt", { name })] as const)),
  );
  return (
    <FormDialog
      {...(desk
        ? { label: t("common.edit"), title: desk.name, size: "sm", method: "put", path: `/desks/${desk.id}` }
        : { label: t("desks.add"), variant: "primary", icon: <Plus />, path: "/desks" })}
      width="lg"
      submitLabel={t("common.save")}
      success={t("common.saved")}
      defaultValues={{ name: desk?.name ?? "", fundCodes: desk?.fundCodes ?? [], personIds: desk?.personIds ?? [] }}
    >
      <Input name="name" label={t("common.name")} maxLength={40} required />
      <MultiPicker name="personIds" label={t("desks.members")} options={namedOptions(plan.people)} />
      <MultiPicker
        name="fundCodes"
        label={t("common.fund")}
        options={fundOptions(plan.funds).map((fund) => ({ ...fund, hint: elsewhere.get(fund.value) }))}
      />
    </FormDialog>
  );
}
