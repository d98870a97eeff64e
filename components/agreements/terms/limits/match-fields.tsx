"use client";

import type { ReactNode } from "react";
import { useFieldArray, useFormContext, useWatch } from "react-hook-form";
import { PercentInput } from "@/components/agreements/terms/fee-fields";
import { useWords } from "@/components/agreements/terms/use-words";
import { optionsOf } from "@/components/kit/ui";
import {
  AddRowButton,
  Checkbox,
  CheckboxGroup,
  Field,
  type FieldProps,
  Input,
  type Option,
  RemoveRowButton,
  Select,
  Textarea,
} from "@/components/kit/ui/form";
import type { Say } from "@/lib/domain/agreements/limits/describe-limit";
import { LINE_MEASURES, MAX_CONDITIONS, MAX_MATCHES, TESTS_BY_KIND } from "@/lib/domain/agreements/limits/limit";
import { ASSET_CLASSES, FACT_NAMES, type FactName, FACTS, RATINGS } from "@/lib/domain/agreements/limits/vocabulary";
import {
  blankCondition,
  type ConditionValues,
  numberOfTyped,
  shapeOf,
  shareOfPercent,
  showMatch,
} from "./limit-values";

export const labelled = (say: Say, words: string, values: readonly string[]): Option[] =>
  optionsOf(values, (value) => say(`${words}.${value}`));

export function ShareInput(props: FieldProps): ReactNode {
  return <PercentInput {...props} validate={(typed) => shareOfPercent(typed) !== null || "LIMIT_PERCENT_MALFORMED"} />;
}

function choicesOf(say: Say, fact: FactName): Option[] {
  const { options } = FACTS[fact];
  if (options) return labelled(say, `limits.choices.${fact}`, options);
  return optionsOf(RATINGS, (rating) => (rating === "unrated" ? say("limits.choices.rating.unrated") : rating));
}

function ConditionValue({ name, condition }: { name: string; condition: ConditionValues }): ReactNode {
  const { say } = useWords();
  const field = { name, label: say("limitEditor.fields.value"), hideLabel: true, required: true };
  switch (shapeOf(condition)) {
    case "flag":
      return <Select {...field} options={labelled(say, "limitEditor.flagValues", ["true", "false"])} />;
    case "lines":
      return <Textarea {...field} rows={2} hint={say("limitEditor.fields.onePerLine")} />;
    case "several":
      return <CheckboxGroup {...field} options={choicesOf(say, condition.fact)} />;
    case "rating":
      return <Select {...field} options={choicesOf(say, condition.fact)} />;
    case "share":
      return <ShareInput {...field} />;
    case "months":
      return <Input {...field} type="number" min={0} />;
    case "number":
      return (
        <Field {...field} validate={(typed) => numberOfTyped(typed) !== null || "LIMIT_NUMBER_MALFORMED"}>
          {(control, typed) => <input {...typed} {...control} className="control text-right" inputMode="decimal" />}
        </Field>
      );
  }
}

function ConditionRow({ name, facts, onRemove }: { name: string; facts: FactName[]; onRemove: () => void }): ReactNode {
  const { say } = useWords();
  const { setValue, clearErrors } = useFormContext();
  const condition: ConditionValues | undefined = useWatch({ name });
  if (!condition) return null;

  // A value is kept only where it still means the same.
  function turnTo(next: ConditionValues): void {
    const isAlike = condition?.fact === next.fact && shapeOf(condition) === shapeOf(next);
    setValue(name, isAlike ? { ...next, value: condition.value } : next);
    clearErrors(name);
  }

  const abouts = [...new Set(facts.map((fact) => FACTS[fact].about))];
  return (
    <div className="grid grid-cols-2 items-start gap-2 sm:grid-cols-[11rem_9rem_minmax(0,1fr)_auto]">
      <select
        aria-label={say("limitEditor.fields.fact")}
        className="control"
        value={condition.fact}
        onChange={({ target }) => turnTo(blankCondition(target.value as FactName))}
      >
        {abouts.map((about) => (
          <optgroup key={about} label={say(`limitEditor.abouts.${about}`)}>
            {facts
              .filter((fact) => FACTS[fact].about === about)
              .map((fact) => (
                <option key={fact} value={fact}>
                  {say(`limits.facts.${fact}`)}
                </option>
              ))}
          </optgroup>
        ))}
      </select>
      <select
        aria-label={say("limitEditor.fields.test")}
        className="control"
        value={condition.test}
        onChange={({ target }) => turnTo(blankCondition(condition.fact, target.value as ConditionValues["test"]))}
      >
        {TESTS_BY_KIND[FACTS[condition.fact].kind].map((test) => (
          <option key={test} value={test}>
            {say(`limitEditor.tests.${test}`)}
          </option>
        ))}
      </select>
      <ConditionValue name={`${name}.value`} condition={condition} />
      <div className="justify-self-end pt-0.5">
        <RemoveRowButton onClick={onRemove} />
      </div>
    </div>
  );
}

/** Conditions on a holding, or with `ofFund` on the fund itself. All of them must hold. */
export function ConditionFields({ name, ofFund = false }: { name: string; ofFund?: boolean }): ReactNode {
  const { say } = useWords();
  const { fields, append, remove } = useFieldArray({ name });
  const facts = FACT_NAMES.filter((fact) => (FACTS[fact].about === "fund") === ofFund);
  return (
    <div className="space-y-2">
      {fields.map(({ id }, index) => (
        <ConditionRow key={id} name={`${name}.${index}`} facts={facts} onRemove={() => remove(index)} />
      ))}
      {fields.length < MAX_CONDITIONS && (
        <AddRowButton
          label={say("limitEditor.addCondition")}
          onClick={() => append(blankCondition(ofFund ? "pledgePool" : "rating"), { shouldFocus: false })}
        />
      )}
    </div>
  );
}

interface MatchFieldsProps {
  name: "of" | "must" | "onlyIfHolds";
  /** They are the parts of a sum, each with its measure and its sign. */
  summed?: boolean;
}

export function MatchFields({ name, summed }: MatchFieldsProps): ReactNode {
  const { say } = useWords();
  const { fields, append, remove } = useFieldArray({ name });
  const label = (key: string): string => say(`limitEditor.fields.${key}`);
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="font-medium">{label(name)}</legend>
      {fields.map(({ id }, index) => (
        <div key={id} className="space-y-2 rounded border p-2">
          <CheckboxGroup
            name={`${name}.${index}.classes`}
            label={label("classes")}
            hideLabel
            hint={label("classesHint")}
            options={labelled(say, "limits.classes", ASSET_CLASSES)}
          />
          <ConditionFields name={`${name}.${index}.when`} />
          <div className="flex flex-wrap items-center gap-x-4 gap-y-2 empty:hidden">
            {summed && (
              <>
                <Select
                  name={`${name}.${index}.measure`}
                  label={label("ownMeasure")}
                  className="flex items-center gap-2 whitespace-nowrap [&>label]:mb-0 [&>label]:font-normal"
                  placeholder={label("sameMeasure")}
                  options={labelled(say, "limits.measures", LINE_MEASURES)}
                />
                <Checkbox name={`${name}.${index}.subtract`} label={label("subtract")} />
              </>
            )}
            {(fields.length > 1 || name === "onlyIfHolds") && (
              <div className="ml-auto">
                <RemoveRowButton onClick={() => remove(index)} />
              </div>
            )}
          </div>
        </div>
      ))}
      {fields.length < MAX_MATCHES && (
        <AddRowButton
          label={say(name === "must" ? "limitEditor.addWay" : "limitEditor.addMatch")}
          onClick={() => append(showMatch({ classes: [] }), { shouldFocus: false })}
        />
      )}
    </fieldset>
  );
}
