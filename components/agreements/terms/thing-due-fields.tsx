"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { optionsOf } from "@/components/kit/ui";
import { Input, Select } from "@/components/kit/ui/form";
import { SPAN_UNITS, type ThingName, THINGS } from "@/lib/domain/agreements/duties/things-due";
import { useWords } from "./use-words";

interface ThingDueFieldsProps {
  /** It ends in the thing's own. */
  name: string;
  label: string;
  /** Lays out a row, with its label beside it. */
  className: string;
}

/** How often something falls due and, if it does, its three spans. */
export function ThingDueFields({ name, label, className }: ThingDueFieldsProps): ReactNode {
  const { say } = useWords();
  const { cycles } = THINGS[name.split(".").at(-1) as ThingName];
  const every = useWatch({ name: `${name}.every` });
  const none = say("termsEditor.notAgreed");
  const units = optionsOf(SPAN_UNITS, (unit) => say(`terms.spanUnits.${unit}`));
  const spanRow = (span: string): ReactNode => (
    <div key={span} className={className}>
      <span className="text-muted sm:pl-4">{say(`terms.spanNames.${span}`)}</span>
      <div className="grid grid-cols-2 gap-2">
        <Input
          name={`${name}.${span}.count`}
          label={say(`terms.spanNames.${span}`)}
          hideLabel
          type="number"
          min={0}
          placeholder={none}
        />
        <Select name={`${name}.${span}.unit`} label={say("terms.spanNames.unit")} hideLabel options={units} />
      </div>
    </div>
  );
  return (
    <div role="group" aria-label={label} className="space-y-1.5">
      <Select
        {...{ label, className }}
        name={`${name}.every`}
        placeholder={none}
        options={optionsOf(cycles, (cycle) => say(`terms.cycles.${cycle}`))}
      />
      {every && ["prepare", "review", "finish"].map(spanRow)}
    </div>
  );
}
