"use client";

import { type ReactNode, useState } from "react";
import { useFormContext } from "react-hook-form";
import { optionsOf } from "@/components/kit/ui";
import { Checkbox, CheckboxGroup, DateInput, Input, type Option, Select, TimeInput } from "@/components/kit/ui/form";
import { FUND_TRAITS } from "@/lib/domain/agreements/limits/limit";
import { INSTRUCTION_TYPES } from "@/lib/domain/platform/instruction-types";
import { FeeFields, PercentInput } from "./fee-fields";
import { CALENDARS, type Choice, type FieldKind } from "./term-fields";
import { ThingDueFields } from "./thing-due-fields";
import { useWords } from "./use-words";

type Named = { name: string; label: string };

/** Puts a field's label to the left of its control, and its note beneath the control. */
const BESIDE =
  "grid grid-cols-1 items-center gap-x-3 sm:grid-cols-[13rem_minmax(0,1fr)] sm:[&>label]:mb-0 sm:[&>[id$=-note]]:col-start-2";
const LEAD_COUNTS: Choice = { words: "leadCounts", values: ["working", "clock"] };

function ChoiceSelect({
  choice: { words, values },
  ...field
}: Named & { choice: Choice; className?: string; hideLabel?: boolean; placeholder?: string }): ReactNode {
  const { say } = useWords();
  return <Select {...field} options={optionsOf(values, (value) => say(`terms.${words}.${value}`))} />;
}

function Several({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div role="group" aria-label={label} className={BESIDE}>
      <span className="font-medium">{label}</span>
      <div className="grid grid-cols-2 items-end gap-2">{children}</div>
    </div>
  );
}

/** A value for some types of instruction. Emptying a type's value removes it. */
function ByType({ name, label, types, choice }: Named & { types: Option[]; choice?: Choice }): ReactNode {
  const { say } = useWords();
  const { getValues } = useFormContext();
  const [shown, setShown] = useState(() => Object.keys(getValues(name) ?? {}));
  return (
    <Several label={label}>
      {shown.map((type) => {
        const field = { name: `${name}.${type}`, label: say(`types.${type}`), className: "text-xs" };
        if (!choice) return <TimeInput key={type} {...field} />;
        return <ChoiceSelect key={type} {...field} choice={choice} placeholder={say("common.none")} />;
      })}
      <select
        aria-label={say("termsEditor.addType")}
        className="control text-muted"
        value=""
        onChange={({ target }) => setShown([...shown, target.value])}
      >
        <option value="">{say("termsEditor.addType")}</option>
        {types
          .filter(({ value }) => !shown.includes(value))
          .map(({ value, label: type }) => (
            <option key={value} value={value}>
              {type}
            </option>
          ))}
      </select>
    </Several>
  );
}

export function TermControl({ kind, name, label }: Named & { kind: FieldKind }): ReactNode {
  const { say } = useWords();
  const field = { name, label, className: BESIDE };
  const types = optionsOf(INSTRUCTION_TYPES, (value) => say(`types.${value}`));
  const part = (key: string): Named & { hideLabel: true } => ({
    name: `${name}.${key}`,
    label: say(`termsEditor.parts.${key}`),
    hideLabel: true,
  });
  const none = say("termsEditor.notAgreed");
  if (typeof kind !== "string") return <ChoiceSelect {...field} choice={kind} placeholder={kind.optional && none} />;
  switch (kind) {
    case "time":
      return <TimeInput {...field} />;
    case "date":
      return <DateInput {...field} />;
    case "number":
      return <Input {...field} type="number" min={0} placeholder={none} />;
    case "percent":
      return <PercentInput {...field} />;
    case "text":
    case "letters":
    case "hours":
      return <Input {...field} placeholder={none} />;
    case "flag":
      return <Checkbox name={name} label={label} />;
    case "types":
      return <CheckboxGroup name={name} label={label} options={types} />;
    case "traits":
      return (
        <CheckboxGroup
          name={name}
          label={label}
          options={optionsOf(FUND_TRAITS, (one) => say(`limits.traits.${one}`))}
        />
      );
    case "lead":
      return (
        <Several label={label}>
          <Input {...part("minutes")} type="number" min={0} placeholder={none} />
          <ChoiceSelect {...part("count")} choice={LEAD_COUNTS} />
        </Several>
      );
    case "due":
      return (
        <Several label={label}>
          <Input {...part("days")} type="number" min={0} placeholder={none} />
          <TimeInput {...part("time")} />
        </Several>
      );
    case "timeByType":
      return <ByType name={name} label={label} types={types} />;
    case "calendarByType":
      return <ByType name={name} label={label} types={types} choice={CALENDARS} />;
    case "fees":
      return <FeeFields name={name} label={label} />;
    case "thingDue":
      return <ThingDueFields {...field} />;
    case "fixed":
      return <p className="text-muted">{label}</p>;
  }
}
