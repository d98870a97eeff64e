"use client";

import { Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Alert, toast } from "@/components/kit/ui";
import { DateInput, FieldGrid, MultiPicker, type Option, Select } from "@/components/kit/ui/form";
import { type BalanceContent, balancePath } from "@/lib/domain/cash/balance-confirmation";
import { groupBy } from "@/lib/domain/platform/group-by";

const PATH = "/balance-confirmations";

interface Answer {
  results: { id: string; ok: boolean; isNew?: boolean; confirmationId?: string; detail?: string }[];
}

function Outcome({ results }: Answer): ReactNode {
  const t = useTranslations("balances");
  const [added, refused] = [results.filter(({ isNew }) => isNew).length, results.filter(({ ok }) => !ok)];
  const already = results.length - added - refused.length;
  return (
    <div className="space-y-2">
      {added > 0 && <Alert tone="success">{t("asked", { count: added })}</Alert>}
      {already > 0 && <Alert>{t("alreadyThere", { count: already })}</Alert>}
      {[...groupBy(refused, ({ detail }) => detail)].map(([detail, alike]) => (
        <Alert key={detail} tone="danger" title={t("notAsked", { count: alike.length })}>
          <p>{detail}</p>
          <p className="text-muted">{alike.map(({ id }) => id).join(" ")}</p>
        </Alert>
      ))}
    </div>
  );
}

interface AskDialogProps {
  funds: Option[];
  /** For a clerk, who asks on a firm's behalf. */
  auditors?: Option[];
}

export function AskBalancesDialog({ funds, auditors }: AskDialogProps): ReactNode {
  const t = useTranslations();
  const only = auditors?.length === 1 ? auditors[0]?.value : "";
  return (
    <FormDialog<{ date: string; fundCodes: string[]; auditorId?: string }, Answer>
      label={t("balances.ask")}
      description={t("balances.askHint")}
      submitLabel={t("balances.send")}
      variant="primary"
      icon={<Plus />}
      path={PATH}
      success=""
      defaultValues={{ date: "", fundCodes: [], auditorId: only }}
      result={(answer) => <Outcome {...answer} />}
    >
      <FieldGrid>
        <DateInput name="date" label={t("balances.date")} required />
        {auditors && <Select name="auditorId" label={t("balances.to")} options={auditors} required />}
      </FieldGrid>
      <MultiPicker name="fundCodes" label={t("common.fund")} options={funds} required />
    </FormDialog>
  );
}

/** Leads to the one that takes its place. */
export function AskAgainButton({ content: { fundCode, date, auditor } }: { content: BalanceContent }): ReactNode {
  const t = useTranslations("balances");
  const router = useRouter();
  return (
    <ActionButton<Answer>
      label={t("askAgain")}
      variant="primary"
      path={PATH}
      success=""
      body={{ fundCodes: [fundCode], date, auditorId: auditor.id }}
      onDone={({ results: [result] }) =>
        result?.confirmationId ? router.push(balancePath(result.confirmationId)) : toast(result?.detail ?? "", "danger")
      }
    />
  );
}
