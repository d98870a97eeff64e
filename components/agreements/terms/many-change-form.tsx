"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef } from "react";
import { get, set, useFieldArray, useForm, useFormContext, useWatch } from "react-hook-form";
import { useProblemText } from "@/components/kit/api/use-problem-text";
import {
  type FundDraft,
  type LeftOut,
  LeftOutFunds,
  ProposeManyDialog,
} from "@/components/kit/proposals/propose-many-dialog";
import { Card, fundOptions, optionsOf } from "@/components/kit/ui";
import { AddRowButton, DateInput, Form, RemoveRowButton, Select, Textarea } from "@/components/kit/ui/form";
import { MultiPicker } from "@/components/kit/ui/form/picker";
import { termsChangeOf } from "@/lib/domain/agreements/terms/change";
import { rateOfPercent } from "@/lib/domain/agreements/terms/parts";
import { FEE_TYPES } from "@/lib/domain/platform/instruction-types";
import { attempt, type Refusal, refusal } from "@/lib/domain/platform/refusal";
import type { FundTerms, TermsBeforeAndAfter } from "@/lib/server/agreements/terms/terms-of-funds";
import { compareTerms } from "./compare-terms";
import { PercentInput } from "./fee-fields";
import { isByType, PATCHABLE, patchTerms, RATE_PATH, type RateChange } from "./patch-terms";
import { ReviewBar } from "./review-pieces";
import { TermControl } from "./term-control";
import { ALL_FIELDS, labelKeyOf } from "./term-fields";
import { type TermValues, valuesOf } from "./term-values";
import { TermsDifferences } from "./terms-difference";
import { useReview } from "./use-review";
import { useWords } from "./use-words";

/** With the id that a change to it will have, so that sending it twice makes one. */
type Fund = FundTerms & { changeId: string };
type Values = { fundCodes: string[]; grounds: string; paths: string[]; terms: TermValues; rates: RateChange[] };
type Planned = { grounds: string; drafts: (FundDraft & TermsBeforeAndAfter)[]; leftOut: LeftOut[] };

const NEW_RATE = { type: "", from: "", annualRate: "" };

function RateFields(): ReactNode {
  const t = useTranslations();
  const { fields, append, remove } = useFieldArray({ name: "rates" });
  const types = optionsOf(FEE_TYPES, (type) => t(`types.${type}`));
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="font-medium">{t("termsChanges.many.rate")}</legend>
      <p className="text-xs text-muted">{t("termsChanges.many.rateHint")}</p>
      {fields.map(({ id }, index) => (
        <div key={id} className="flex flex-wrap items-end gap-3">
          <Select name={`rates.${index}.type`} label={t("fees.list")} options={types} required />
          <PercentInput name={`rates.${index}.annualRate`} label={t("termsEditor.newRate")} required />
          <DateInput name={`rates.${index}.from`} label={t("lists.effectiveDate")} required />
          {fields.length > 1 && <RemoveRowButton onClick={() => remove(index)} />}
        </div>
      ))}
      <AddRowButton label={t("termsEditor.addRate")} onClick={() => append(NEW_RATE)} />
    </fieldset>
  );
}

function ChosenTerms({ funds }: { funds: Fund[] }): ReactNode {
  const { say } = useWords();
  const { setValue } = useFormContext();
  const [paths, [firstCode]] = useWatch<Values, ["paths", "fundCodes"]>({ name: ["paths", "fundCodes"] });
  const seeded = useRef(new Set<string>());

  // A term starts as the first chosen fund has it.
  useEffect(() => {
    const model = funds.find(({ code }) => code === firstCode);
    for (const path of paths.filter((one) => !seeded.current.has(one) && !isByType(one))) {
      seeded.current.add(path);
      if (model) setValue(`terms.${path}`, get(valuesOf(model.terms), path));
    }
  }, [paths, firstCode, funds, setValue]);

  return ALL_FIELDS.filter(([path]) => paths.includes(path)).map(([path, kind]) => (
    <div key={path} className="border-t pt-3">
      {path === RATE_PATH ? (
        <RateFields />
      ) : (
        <TermControl kind={kind} name={`terms.${path}`} label={say(labelKeyOf(path))} />
      )}
      {isByType(path) && <p className="mt-1 text-xs text-muted">{say("termsChanges.many.byTypeHint")}</p>}
    </div>
  ));
}

function blankValues([first]: Fund[]): Values {
  const terms = first ? valuesOf(first.terms) : {};
  for (const path of PATCHABLE.filter(isByType)) set(terms, path, {});
  return { fundCodes: [], grounds: "", paths: [], terms, rates: [NEW_RATE] };
}

export function ManyChangeForm({ installation, funds }: { installation: string; funds: Fund[] }): ReactNode {
  const t = useTranslations();
  const [words, textOf] = [useWords(), useProblemText()];
  const form = useForm<Values>({ defaultValues: blankValues(funds) });
  const { content: planned, problem, open, close } = useReview<Planned>(form);

  function plan({ fundCodes, grounds, paths, terms: values, rates: typed }: Values): Planned {
    const rates = typed.map((rate) => ({ ...rate, annualRate: rateOfPercent(rate.annualRate) ?? "" }));
    const drafts: Planned["drafts"] = [];
    const refused: { fundCode: string; refusal: Refusal }[] = [];
    for (const { code: fundCode, changeId: id, version, terms: before, awaits } of funds) {
      if (!fundCodes.includes(fundCode)) continue;
      const made = attempt(() => {
        const draft = { id, baseVersion: version, grounds, terms: patchTerms(before, { paths, values, rates }) };
        const content = termsChangeOf(draft, installation, fundCode);
        if (awaits) throw refusal("TERMS_CHANGE_AWAITING");
        if (compareTerms(before, content.terms, words).length === 0) throw refusal("TERMS_ALREADY_SO");
        const body = { ...draft, grounds: content.grounds, terms: content.terms };
        return { fundCode, body, content, before, after: content.terms };
      });
      if (made.ok) drafts.push(made.value);
      else refused.push({ fundCode, refusal: made.refusal });
    }
    // What no fund can take is a fault in the form, and is shown beside its field.
    const [fault] = refused.filter((one) => one.refusal.code === "INVALID");
    if (fault && drafts.length === 0) throw fault.refusal;
    const leftOut = refused.map(({ fundCode, refusal: { code, details } }) => ({
      fundCode,
      why: textOf(details.fields?.[0] ?? { code }),
    }));
    return { grounds, drafts, leftOut };
  }

  const labelOf = (path: string): string => words.say(path === RATE_PATH ? "termsChanges.many.rate" : labelKeyOf(path));
  return (
    <Form form={form} onSubmit={(values) => open(() => plan(values))}>
      <Card>
        <MultiPicker name="fundCodes" label={t("common.fund")} options={fundOptions(funds)} required />
        <Textarea
          name="grounds"
          label={t("termsChanges.grounds")}
          hint={t("termsChanges.groundsHint")}
          rows={2}
          maxLength={500}
          required
        />
      </Card>
      <Card>
        <MultiPicker
          name="paths"
          label={t("termsChanges.many.which")}
          hint={t("termsChanges.many.whichHint")}
          options={optionsOf(PATCHABLE, labelOf)}
          required
        />
        <ChosenTerms funds={funds} />
      </Card>
      <ReviewBar cancelHref="/funds" problem={problem} />
      {planned && (
        <ProposeManyDialog
          path="/terms-changes/batch"
          action="terms.propose"
          title={`${t("termsChanges.title")} · ${planned.grounds}`}
          drafts={planned.drafts}
          href="/proposals"
          onClose={close}
        >
          <LeftOutFunds tone="warning" title={t("proposals.many.leftOut")} funds={planned.leftOut} />
          <TermsDifferences changes={planned.drafts} />
        </ProposeManyDialog>
      )}
    </Form>
  );
}
