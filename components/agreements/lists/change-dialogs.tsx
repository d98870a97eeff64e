"use client";

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { api, type Body, type Signing, withoutBlanks } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { optionsOf } from "@/components/kit/ui";
import { DateInput, FieldGrid, Input, Picker, RadioGroup, Textarea } from "@/components/kit/ui/form";
import { changeContentOf, changeDraftSchema, MAX_LINES } from "@/lib/domain/agreements/lists/change";
import { ACCOUNT_PURPOSES, type ListKind, WAIVERS } from "@/lib/domain/agreements/lists/entry";
import { SETTLEMENT_METHODS } from "@/lib/domain/platform/instruction-types";
import type { EntryView } from "@/lib/server/agreements/lists/list-entries";
import { ChangeLines } from "./item-line";

const PATH = "/list-changes";

interface NewChange {
  /** Goes into the form when it opens, so that a retry names the same change. */
  id: string;
  installation: string;
  kind: ListKind;
}

export type AddValues = { id: string; fundCode?: string; names?: string; line?: Record<string, string> };

/** The content is made here from what was typed. Where that fails, the server refuses the unsigned body in words. */
const signing =
  (installation: string) =>
  async (body: Body): Promise<Signing> => {
    const draft = changeDraftSchema.safeParse(body);
    if (draft.success) return { action: "list.propose", content: changeContentOf(draft.data, installation) };
    await api.post(PATH, body);
    throw draft.error;
  };

const hasAccount = (kind: ListKind): boolean => kind === "PAYEE" || kind === "ACCOUNT";
const isByNames = (kind: ListKind): boolean => !hasAccount(kind) && kind !== "WAIVER";

export function bodyOf({ names, line, ...values }: AddValues): Body {
  const typed = names?.split("\n").filter((name) => name.trim());
  return withoutBlanks({ ...values, add: typed?.map((name) => ({ ...line, name })) ?? [line] });
}

export function formFieldOf(kind: ListKind, apiField: string): string {
  if (!/^add\b/.test(apiField)) return apiField;
  const member = apiField.split(".")[2] ?? "name";
  return member === "name" && isByNames(kind) ? "names" : `line.${member}`;
}

export function LineFields({ kind }: { kind: ListKind }): ReactNode {
  const t = useTranslations();
  const label = useTranslations("instructionForm.fields");
  if (kind === "WAIVER") {
    const options = optionsOf(WAIVERS, (value) => t(`lists.waivers.${value}`));
    return <RadioGroup name="line.name" label={t("lists.kinds.WAIVER")} options={options} required wide />;
  }
  if (!hasAccount(kind)) {
    const methods = optionsOf(SETTLEMENT_METHODS, (value) => t(`instructionForm.methods.${value}`));
    return (
      <>
        <Textarea
          name="names"
          label={t("lists.names")}
          hint={t("lists.namesHint", { max: MAX_LINES })}
          rows={5}
          required
          wide
        />
        {kind === "COUNTERPARTY" && (
          <RadioGroup name="line.settlementMethod" label={label("settlementMethod")} options={methods} required wide />
        )}
      </>
    );
  }
  const purposes = optionsOf(ACCOUNT_PURPOSES, (value) => t(`lists.purposes.${value}`));
  return (
    <>
      {kind === "ACCOUNT" && (
        <RadioGroup name="line.purpose" label={t("lists.purpose")} options={purposes} required wide />
      )}
      <Input name="line.name" label={label("payeeName")} required wide />
      <Input name="line.account" label={label("payeeAccount")} required />
      <Input name="line.bankName" label={label("bankName")} required />
      <Input name="line.bankCode" label={label("bankCode")} placeholder={label("bankCodeHint")} inputMode="numeric" />
      <Input name="line.bic" label={label("bic")} placeholder={t("lists.bicHint")} />
    </>
  );
}

export function WhenAndWhy(): ReactNode {
  const t = useTranslations();
  return (
    <FieldGrid>
      <DateInput name="effectiveDate" label={t("lists.effectiveDate")} hint={t("lists.effectiveHint")} />
      <Input name="note" label={t("common.remarks")} />
    </FieldGrid>
  );
}

function useProposal({
  installation,
  kind,
}: NewChange): Pick<Parameters<typeof FormDialog>[0], "sign" | "success" | "description"> {
  const t = useTranslations("lists");
  return {
    sign: signing(installation),
    success: t("proposed"),
    description: t(kind === "PAYEE" ? "needsColleague" : "needsCustodian"),
  };
}

type AddDialogProps = NewChange & { funds: { value: string; label: string }[]; fundCode?: string };

export function AddDialog({ funds, fundCode, ...change }: AddDialogProps): ReactNode {
  const t = useTranslations();
  const { id, kind } = change;
  return (
    <FormDialog<AddValues>
      {...useProposal(change)}
      label={t("lists.added")}
      title={t("lists.addTo", { list: t(`lists.kinds.${kind}`) })}
      variant="primary"
      icon={<Plus />}
      path={PATH}
      body={{ kind }}
      defaultValues={{ id, fundCode }}
      toBody={bodyOf}
      fieldName={(apiField) => formFieldOf(kind, apiField)}
    >
      <FieldGrid>
        {kind !== "PAYEE" && <Picker name="fundCode" label={t("common.fund")} options={funds} required wide />}
        <LineFields kind={kind} />
      </FieldGrid>
      <WhenAndWhy />
    </FormDialog>
  );
}

export function RemoveDialog({ entry, ...change }: NewChange & { entry: EntryView }): ReactNode {
  const t = useTranslations("lists");
  const { id, kind } = change;
  return (
    <FormDialog
      {...useProposal(change)}
      label={t("removed")}
      title={t("removeFrom", { list: [entry.fundCode, t(`kinds.${kind}`)].join(" ").trim() })}
      size="sm"
      path={PATH}
      body={withoutBlanks({ kind, fundCode: entry.fundCode ?? "", remove: [entry.id] })}
      defaultValues={{ id }}
      summary={<ChangeLines kind={kind} added={[]} removed={[entry.item]} />}
    >
      <WhenAndWhy />
    </FormDialog>
  );
}
