"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { optionsOf } from "@/components/kit/ui";
import { Input, Select } from "@/components/kit/ui/form";
import { SPAN_UNITS, type ThingName, THINGS } from "@/lib/domain/agreements/duties/things-due";
import { useWords } from "./use-words";

/** How often something falls due and, if it does, its three spans. `name` ends in the thing's own. */
export function ThingDueFields({ name, label }: { name: string; label: string }): ReactNode {
  const { say } = useWords();
  const { cycles } = THINGS[name.split(".").at(-1) as ThingName];
  const every = useWatch({ name: `${name}.every` });
  const none = say("termsEditor.notAgreed");
  const units = optionsOf(SPAN_UNITS, (unit) => say(`terms.spanUnits.${unit}`));
  const spanFields = (span: string): ReactNode => (
    <div key={span} className="col-span-full grid grid-cols-2 items-end gap-2">
      <Input
        name={`${name}.${span}.count`}
        label={say(`terms.spanNames.${span}`)}
        className="text-xs"
        type="number"
        min={0}
        placeholder={none}
      />
      <Select name={`${name}.${span}.unit`} label={say("terms.spanNames.unit")} hideLabel options={units} />
    </div>
  );
  return (
    <>
      <Select
        name={`${name}.every`}
        label={label}
        hideLabel
        className="col-span-full"
        placeholder={none}
        options={optionsOf(cycles, (cycle) => say(`terms.cycles.${cycle}`))}
      />
      {every && ["prepare", "review", "finish"].map(spanFields)}
    </>
  );
}
