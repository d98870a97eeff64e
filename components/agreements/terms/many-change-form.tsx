"use client";

import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef } from "react";
import { get, set, useFieldArray, useForm, useFormContext, useWatch } from "react-hook-form";
import { Card, fundOptions, Loading, optionsOf } from "@/components/kit/ui";
import { AddRowButton, DateInput, Form, RemoveRowButton, Select } from "@/components/kit/ui/form";
import { MultiPicker } from "@/components/kit/ui/form/picker";
import { rateOfPercent } from "@/lib/domain/agreements/terms/parts";
import { FEE_TYPES } from "@/lib/domain/platform/instruction-types";
import { PercentInput } from "./fee-fields";
import { GroundsField } from "./grounds-field";
import type { LimitsPatch } from "./limits/patch-limits";
import { type ChangingFund, ManyReview, type Planned, usePlan } from "./many-review";
import { isByType, PATCHABLE, patchTerms, RATE_PATH, type RateChange } from "./patch-terms";
import { ReviewBar } from "./review-pieces";
import { TermControl } from "./term-control";
import { ALL_FIELDS, labelKeyOf, LIMITS_PATH } from "./term-fields";
import { type TermValues, valuesOf } from "./term-values";
import { useReview } from "./use-review";
import { useWords } from "./use-words";

type Values = {
  fundCodes: string[];
  grounds: string;
  paths: string[];
  terms: TermValues;
  rates: RateChange[];
  limits?: LimitsPatch;
};

const ManyLimits = dynamic(() => import("./limits/many-limits").then((loaded) => loaded.ManyLimits), {
  loading: () => <Loading />,
});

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

function ChosenTerms({ funds }: { funds: ChangingFund[] }): ReactNode {
  const { say } = useWords();
  const { setValue } = useFormContext();
  const [paths, [firstCode]] = useWatch<Values, ["paths", "fundCodes"]>({ name: ["paths", "fundCodes"] });
  const seeded = useRef(new Set<string>());

  // A term starts as the first chosen fund has it.
  useEffect(() => {
    const model = funds.find(({ code }) => code === firstCode);
    for (const path of paths.filter((one) => !seeded.current.has(one) && !isByType(one) && one !== LIMITS_PATH)) {
      seeded.current.add(path);
      if (model) setValue(`terms.${path}`, get(valuesOf(model.terms), path));
    }
  }, [paths, firstCode, funds, setValue]);

  const fields = ALL_FIELDS.filter(([path]) => paths.includes(path)).map(([path, kind]) => (
    <div key={path} className="border-t pt-3">
      {path === RATE_PATH ? (
        <RateFields />
      ) : (
        <TermControl kind={kind} name={`terms.${path}`} label={say(labelKeyOf(path))} />
      )}
      {isByType(path) && <p className="mt-1 text-xs text-muted">{say("termsChanges.many.byTypeHint")}</p>}
    </div>
  ));
  return (
    <>
      {fields}
      {paths.includes(LIMITS_PATH) && <ManyLimits funds={funds} />}
    </>
  );
}

function blankValues([first]: ChangingFund[]): Values {
  const terms = first ? valuesOf(first.terms) : {};
  for (const path of PATCHABLE.filter(isByType)) set(terms, path, {});
  return { fundCodes: [], grounds: "", paths: [], terms, rates: [NEW_RATE] };
}

export function ManyChangeForm({ installation, funds }: { installation: string; funds: ChangingFund[] }): ReactNode {
  const t = useTranslations();
  const [words, planFor] = [useWords(), usePlan(installation, funds)];
  const form = useForm<Values>({ defaultValues: blankValues(funds) });
  const { content: planned, problem, open, close } = useReview<Planned>(form);

  function plan(typed: Values): Planned {
    const { paths, terms: values, limits } = typed;
    const rates = typed.rates.map((rate) => ({ ...rate, annualRate: rateOfPercent(rate.annualRate) ?? "" }));
    return planFor(typed, ({ terms }) => patchTerms(terms, { paths, values, rates, limits }));
  }

  const labelOf = (path: string): string => words.say(path === RATE_PATH ? "termsChanges.many.rate" : labelKeyOf(path));
  return (
    <Form form={form} onSubmit={(values) => open(() => plan(values))}>
      <Card>
        <MultiPicker name="fundCodes" label={t("common.fund")} options={fundOptions(funds)} required />
        <GroundsField />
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
      {planned && <ManyReview planned={planned} onClose={close} />}
    </Form>
  );
}
