"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { optionsOf } from "@/components/kit/ui";
import { CheckboxGroup, FieldGrid, Input, Select } from "@/components/kit/ui/form";
import { MAX_TOKEN_DAYS, type Scope } from "@/lib/domain/identity/scopes";
import type { IssuedToken } from "@/lib/server/identity/tokens/issue-token";
import { SecretOnce } from "./secret-once";

const LIVES_DAYS = [7, 30, 90, 180, MAX_TOKEN_DAYS];

type Values = { name: string; scopes: Scope[]; lifeDays: string };

export function TokenDialog({ scopes }: { scopes: Scope[] }): ReactNode {
  const t = useTranslations();
  return (
    <FormDialog<Values, IssuedToken>
      size="sm"
      variant="primary"
      label={t("tokens.add")}
      path="/me/tokens"
      defaultValues={{ name: "", scopes: ["read"], lifeDays: "90" }}
      toBody={(values) => ({ ...values, lifeDays: Number(values.lifeDays) })}
      result={({ token }) => <SecretOnce secret={token} />}
    >
      <FieldGrid>
        <Input name="name" label={t("common.name")} maxLength={60} required />
        <Select
          name="lifeDays"
          label={t("tokens.life")}
          options={LIVES_DAYS.map((days) => ({ value: String(days), label: t("tokens.days", { days }) }))}
          required
        />
      </FieldGrid>
      <CheckboxGroup
        name="scopes"
        label={t("tokens.scope")}
        hint={t("tokens.scopeHint")}
        options={optionsOf(scopes, (value) => t(`tokens.scopes.${value}`))}
        required
      />
    </FormDialog>
  );
}
