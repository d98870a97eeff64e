"use client";

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import {
  AccountAndAmount,
  type OfAccounts,
  useUsualAccount,
  withAccountNamed,
} from "@/components/cash/accounts/account-field";
import { KindFields } from "@/components/cash/booking-dialogs";
import { withoutBlanks } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { optionsOf } from "@/components/kit/ui";
import { DateInput, FieldGrid, Input, Select, TimeInput } from "@/components/kit/ui/form";
import { DIRECTION_OF, type MovementKind } from "@/lib/domain/cash/booking";
import { CONNECT_PARTS } from "@/lib/domain/cash/stock-connect";

type Values = { kind: MovementKind; account: string; date: string; direction?: string; connect?: string };

function Fields(): ReactNode {
  const t = useTranslations();
  const kind = useWatch<Values, "kind">({ name: "kind" });
  const connect = useWatch<Values, "connect">({ name: "connect" });
  const onExchange = kind === "EXCHANGE_SETTLEMENT";
  return (
    <>
      <FieldGrid>
        <DateInput name="date" label={t(onExchange ? "expected.tradeDate" : "expected.dueDate")} required />
        <TimeInput
          name="time"
          label={t("expected.dueTime")}
          hint={t(onExchange ? "expected.timeByTerms" : "expected.timeByCutoff")}
        />
      </FieldGrid>
      {onExchange && (
        <FieldGrid>
          <Select
            name="connect"
            label={t("clearing.connect.label")}
            placeholder={t("clearing.connect.no")}
            options={optionsOf(CONNECT_PARTS, (part) => t(`clearing.connect.${part}`))}
          />
          {connect && (
            <DateInput name="dueDate" label={t("clearing.connect.dueDate")} hint={t("clearing.connect.dueHint")} />
          )}
        </FieldGrid>
      )}
      <Input name="counterparty" label={t("cash.counterparty")} />
      <Input name="memo" label={t("cash.memo")} required />
    </>
  );
}

export function ExpectDialog({
  fundCode,
  accounts,
  today,
}: OfAccounts & { fundCode: string; today: string }): ReactNode {
  const account = useUsualAccount(accounts);
  const t = useTranslations("expected");
  return (
    <FormDialog<Values>
      label={t("enter")}
      description={t("enterHint")}
      icon={<Plus />}
      path={`/funds/${encodeURIComponent(fundCode)}/expected-items`}
      defaultValues={{ kind: "RECEIPT", account, date: today }}
      toBody={(values) =>
        withoutBlanks({
          ...withAccountNamed(accounts, values),
          direction: DIRECTION_OF[values.kind] ?? values.direction,
          ...(!(values.kind === "EXCHANGE_SETTLEMENT" && values.connect) && { connect: "", dueDate: "" }),
        })
      }
    >
      <KindFields />
      <AccountAndAmount accounts={accounts} />
      <Fields />
    </FormDialog>
  );
}
