"use client";

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Alert, fundOptions, namedOptions } from "@/components/kit/ui";
import { DateInput, FieldGrid, MultiPicker, Select } from "@/components/kit/ui/form";

interface GrantDialogProps {
  firms: { id: string; name: string }[];
  funds: { code: string; name: string }[];
}

export function GrantDialog({ firms, funds }: GrantDialogProps): ReactNode {
  const t = useTranslations();
  return (
    <FormDialog
      label={t("grants.add")}
      description={t("grants.reach")}
      variant="primary"
      icon={<Plus />}
      width="lg"
      path="/audit-grants"
      defaultValues={{ auditorId: "", fromDate: "", toDate: "", fundCodes: [] }}
    >
      {firms.length === 0 && <Alert tone="warning">{t("grants.noFirms")}</Alert>}
      <FieldGrid columns={3}>
        <Select name="auditorId" label={t("grants.firm")} options={namedOptions(firms)} required />
        <DateInput name="fromDate" label={t("common.from")} hint={t("grants.openEnd")} />
        <DateInput name="toDate" label={t("common.to")} hint={t("grants.openEnd")} />
      </FieldGrid>
      <MultiPicker name="fundCodes" label={t("common.fund")} options={fundOptions(funds)} required />
    </FormDialog>
  );
}
