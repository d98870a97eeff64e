"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import { ReviewBar } from "@/components/agreements/terms/review-pieces";
import { api, useSubmit, withoutBlanks } from "@/components/kit/api";
import { ByFunds, FundCodes } from "@/components/kit/proposals/by-funds";
import { ProposeManyDialog } from "@/components/kit/proposals/propose-many-dialog";
import { Alert, Card } from "@/components/kit/ui";
import { Checkbox, Form, Input, type Option, Textarea } from "@/components/kit/ui/form";
import { MultiPicker } from "@/components/kit/ui/form/picker";
import { changeContentOf, changeDraftSchema, MAX_LINES } from "@/lib/domain/agreements/lists/change";
import type { ListItem } from "@/lib/domain/agreements/lists/entry";
import type { SharedKind } from "@/lib/domain/agreements/lists/shared-list";
import { SETTLEMENT_METHODS } from "@/lib/domain/platform/instruction-types";
import type { SharedPlan } from "@/lib/server/agreements/lists/shared/save-shared";
import { WhenAndWhy } from "./change-dialogs";
import { ChangeLines } from "./item-line";

interface SharedListFormProps {
  installation: string;
  /** A new one has no revision. */
  list: { id: string; kind: SharedKind; name: string; revision: string | null; items: ListItem[]; fundCodes: string[] };
  funds: Option[];
}

type Values = Record<"name" | "effectiveDate" | "note", string> & {
  fundCodes: string[];
  clearsLeavers: boolean;
  names: Record<string, string>;
};

const ALL = "all";

/** Counterparties are typed under their settlement method, and other lists in one box. */
const boxesOf = (kind: SharedKind): readonly (NonNullable<ListItem["settlementMethod"]> | typeof ALL)[] =>
  kind === "COUNTERPARTY" ? SETTLEMENT_METHODS : [ALL];

function itemsOf(kind: SharedKind, names: Values["names"]): ListItem[] {
  return boxesOf(kind).flatMap((box) =>
    (names[box] ?? "")
      .split("\n")
      .filter((name) => name.trim())
      .map((name) => (box === ALL ? { name } : { name, settlementMethod: box })),
  );
}

function valuesOf({ kind, name, items, fundCodes }: SharedListFormProps["list"]): Values {
  const textOf = (box: string): string =>
    items.flatMap((item) => ((item.settlementMethod ?? ALL) === box ? item.name : [])).join("\n");
  const names = Object.fromEntries(boxesOf(kind).map((box) => [box, textOf(box)]));
  return { name, fundCodes, names, clearsLeavers: false, effectiveDate: "", note: "" };
}

function PlanReview({ kind, plan, clears }: { kind: SharedKind; plan: SharedPlan; clears: boolean }): ReactNode {
  const t = useTranslations("sharedLists");
  const items = plan.changes.map(({ draft, removed }) => ({
    fundCode: draft.fundCode,
    shown: { added: draft.add ?? [], removed },
  }));
  return (
    <>
      {plan.leaving.length > 0 && (
        <Alert tone="warning" title={t(clears ? "leaveClearing" : "leaveKeeping")}>
          <FundCodes codes={plan.leaving} />
        </Alert>
      )}
      {plan.overtaken.length > 0 && (
        <Alert tone="warning" title={t("overtaken")}>
          <FundCodes codes={plan.overtaken} />
        </Alert>
      )}
      {items.length === 0 && <p>{t("nothingToSend")}</p>}
      <ByFunds
        items={items}
        render={(lines) => (
          <div className="rounded-md border bg-sunken p-3">
            <ChangeLines kind={kind} {...lines} />
          </div>
        )}
      />
    </>
  );
}

export function SharedListForm({ installation, list, funds }: SharedListFormProps): ReactNode {
  const t = useTranslations();
  // What was on screen when editing began, whatever a live refresh has brought since.
  const [base, setBase] = useState(list);
  const { id, kind } = base;
  const form = useForm<Values>({ defaultValues: valuesOf(list) });
  const { submit, problem } = useSubmit(form);
  const [review, setReview] = useState<{ draft: object; values: Values; plan: SharedPlan } | null>(null);
  const chosen = useWatch({ control: form.control, name: "fundCodes" });

  function preview(values: Values): Promise<unknown> {
    const { names, fundCodes, ...typed } = values;
    const items = itemsOf(kind, names);
    const draft = { ...withoutBlanks(typed), id, kind, items, fundCodes, baseRevision: base.revision };
    const boxOf = (field: string): string =>
      `names.${items[Number(field.split(".")[1]) || 0]?.settlementMethod ?? ALL}`;
    return submit(() => api.post<SharedPlan>("/shared-lists/preview", draft), {
      refresh: false,
      fieldName: (field) => (/^items\b/.test(field) ? boxOf(field) : field),
      onDone: (plan) => setReview({ draft: { ...draft, revision: plan.revision }, values, plan }),
    });
  }

  function onDone(): void {
    if (!review) return;
    setBase({ ...base, revision: review.plan.revision, fundCodes: review.values.fundCodes });
    form.reset({ ...review.values, clearsLeavers: false, effectiveDate: "", note: "" });
  }

  return (
    <Form form={form} onSubmit={preview}>
      <Card>
        <Input name="name" label={t("sharedLists.name")} hint={t("sharedLists.nameHint")} maxLength={60} required />
      </Card>
      <Card title={t("sharedLists.lines")} description={t("sharedLists.linesHint", { max: MAX_LINES })}>
        <div className="grid grid-cols-[repeat(auto-fit,minmax(13rem,1fr))] gap-3">
          {boxesOf(kind).map((box) => (
            <Textarea
              key={box}
              name={`names.${box}`}
              label={box === ALL ? t("lists.names") : t(`instructionForm.methods.${box}`)}
              rows={7}
            />
          ))}
        </div>
      </Card>
      <Card>
        <MultiPicker
          name="fundCodes"
          label={t("sharedLists.funds")}
          hint={t("sharedLists.fundsHint")}
          options={funds}
        />
        {base.fundCodes.some((code) => !chosen.includes(code)) && (
          <Checkbox name="clearsLeavers" label={t("sharedLists.clearsLeavers")} />
        )}
        <WhenAndWhy />
      </Card>
      <ReviewBar cancelHref="/lists/shared" problem={problem} />
      {review && (
        <ProposeManyDialog
          path="/list-changes/batch"
          action="list.propose"
          title={`${t(`lists.kinds.${kind}`)} · ${review.values.name}`}
          drafts={review.plan.changes.map(({ draft }) => ({
            fundCode: draft.fundCode,
            body: draft,
            content: changeContentOf(changeDraftSchema.parse(draft), installation),
          }))}
          first={(once) => once.post("/shared-lists", review.draft)}
          href={`/lists/shared/${id}`}
          onDone={onDone}
          onClose={() => setReview(null)}
        >
          <PlanReview kind={kind} plan={review.plan} clears={review.values.clearsLeavers} />
        </ProposeManyDialog>
      )}
    </Form>
  );
}
