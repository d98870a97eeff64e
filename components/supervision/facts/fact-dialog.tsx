"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { withoutBlanks } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Button, type ButtonLook, optionsOf } from "@/components/kit/ui";
import { CheckboxGroup, DateInput, FieldGrid, Input, Picker, RadioGroup, Select } from "@/components/kit/ui/form";
import { type FactName, FACTS, type FactValue, RATINGS } from "@/lib/domain/agreements/limits/vocabulary";
import { shiftDecimal, withoutEndZeros } from "@/lib/domain/platform/money/units";
import { toHalfWidth } from "@/lib/domain/platform/typed-text";
import { factsAbout, REJUDGED_DAYS } from "@/lib/domain/supervision/facts/stated-facts";
import type { FactsOutcome } from "@/lib/server/supervision/facts/state-facts";
import { percentOf, useFactText } from "./fact-values";

type Typed = string | readonly string[];

interface Values {
  subject: string;
  fact: FactName | "";
  typed: Partial<Record<string, Typed>>;
  effectiveFrom: string;
  source: string;
}

const IN_UNITS: FactName[] = ["issueSize", "floatShares", "originatorSize"];

function typedOf(fact: FactName, value: FactValue): Typed {
  if (FACTS[fact].kind === "share") return percentOf(String(value));
  return typeof value === "boolean" ? String(value) : value;
}

/** What cannot be read is sent as it is, for the server to name the fault. */
function valueOf(fact: FactName, typed: Typed = ""): FactValue {
  const { kind } = FACTS[fact];
  if (kind === "flag") return typed === "true";
  if (kind !== "number" && kind !== "share") return typed;
  const figure = toHalfWidth(String(typed))
    .trim()
    .replace(/,(?=\d{3}(?!\d))/g, "");
  const percent = kind === "share" && /^(\d+(?:\.\d+)?)%?$/.exec(figure)?.[1];
  return percent ? withoutEndZeros(shiftDecimal(percent, -2)) : figure;
}

function ValueField({ fact }: { fact: FactName }): ReactNode {
  const [t, textOf] = [useTranslations(), useFactText()];
  const { kind, options = RATINGS } = FACTS[fact];
  const field = { name: `typed.${fact}`, label: t(`limits.facts.${fact}`), required: true };
  const choices = (): ReturnType<typeof optionsOf> => optionsOf(options, (option) => textOf(fact, option));
  switch (kind) {
    case "flag":
      return <RadioGroup {...field} options={optionsOf(["true", "false"], (is) => textOf(fact, is === "true"))} />;
    case "choice":
    case "rating":
      return <Select {...field} options={choices()} />;
    case "choices":
      return <CheckboxGroup {...field} options={choices()} />;
    case "date":
      return <DateInput {...field} />;
    case "text":
      return <Input {...field} />;
    default: {
      const unit = kind === "share" ? "share" : IN_UNITS.includes(fact) ? "units" : "money";
      return <Input {...field} hint={t(`facts.numberHints.${unit}`)} />;
    }
  }
}

/** Every statement says from when it holds, and on whose word. */
export function WhenAndWhence(): ReactNode {
  const t = useTranslations("facts");
  return (
    <FieldGrid>
      <DateInput
        name="effectiveFrom"
        label={t("effectiveFrom")}
        hint={t("effectiveHint", { days: REJUDGED_DAYS })}
        required
      />
      <Input name="source" label={t("source")} hint={t("sourceHint")} required />
    </FieldGrid>
  );
}

interface FactDialogProps extends ButtonLook {
  label: string;
  /** With neither this nor a fund, the form asks. */
  subject?: string;
  fundCode?: string;
  fact?: FactName;
  value?: FactValue | null;
  from: string;
  withdraws?: boolean;
  startsOpen?: boolean;
}

/** States, changes or withdraws one fact. */
export function FactDialog(props: FactDialogProps): ReactNode {
  const { label, subject = "", fundCode, fact, value, from, withdraws, startsOpen = false, ...look } = props;
  const t = useTranslations();
  const [open, setOpen] = useState(startsOpen);
  const offered = fundCode ? factsAbout("fund") : [...factsAbout("security"), ...factsAbout("party")];
  const typed = fact && value !== undefined && value !== null ? { [fact]: typedOf(fact, value) } : {};
  const itemOf = ({ subject: named, fact: chosen, typed: given }: Values): object => ({
    ...(fundCode ? { fundCode } : { subject: named }),
    facts: chosen && { [chosen]: withdraws ? null : valueOf(chosen, given[chosen]) },
  });
  return (
    <>
      <Button {...look} onClick={() => setOpen(true)}>
        {label}
      </Button>
      <FormDialog<Values, FactsOutcome>
        {...{ open, onOpenChange: setOpen, path: "/facts", submitLabel: t("common.save") }}
        label={[label, subject, withdraws && fact && t(`limits.facts.${fact}`)].filter(Boolean).join(" · ")}
        description={withdraws ? t("facts.withdrawHint") : undefined}
        defaultValues={{ subject, fact: fact ?? "", typed, effectiveFrom: from, source: "" }}
        toBody={(values) =>
          withoutBlanks({ effectiveFrom: values.effectiveFrom, source: values.source, items: [itemOf(values)] })
        }
        fieldName={(field) => field.replace("items.0.facts", "typed").replace("items.0.", "")}
        success={(outcome) => t("facts.saved", outcome)}
      >
        {(form) => {
          const chosen = form.watch("fact");
          return (
            <>
              {!subject && <Input name="subject" label={t("facts.subject")} hint={t("facts.subjectHint")} required />}
              {!fact && (
                <Picker
                  name="fact"
                  label={t("facts.fact")}
                  options={optionsOf(offered, (one) => t(`limits.facts.${one}`))}
                  required
                />
              )}
              {chosen && !withdraws && <ValueField key={chosen} fact={chosen} />}
              <WhenAndWhence />
            </>
          );
        }}
      </FormDialog>
    </>
  );
}
