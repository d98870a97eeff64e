"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWayOptions } from "@/components/instructions/bank/use-way-options";
import { DateInput, FieldGrid, Input, RadioGroup } from "@/components/kit/ui/form";
import { beijingDate } from "@/lib/domain/platform/time";
import type { ActionInHand } from "./action-looks";

/** What the fields about the bank start as. The second person to a bounce starts from what the first one said. */
export function outcomeDefaults({ action, instruction, usualWay }: ActionInHand): Record<string, string | undefined> {
  const { proposal, releasedAt } = instruction;
  if (action === "release") return { way: usualWay };
  if (action === "confirm") return { valueDate: releasedAt ? beijingDate(new Date(releasedAt)) : undefined };
  return action === "bounce" ? { bankReference: proposal?.bankReference, valueDate: proposal?.valueDate } : {};
}

/** How a payment goes to the bank, and what the bank's books say of it afterwards. */
export function OutcomeFields({ action }: Pick<ActionInHand, "action">): ReactNode {
  const t = useTranslations("bank");
  const ways = useWayOptions();
  if (action === "release") return <RadioGroup name="way" label={t("way.label")} options={ways} required />;
  if (action !== "confirm" && action !== "bounce") return null;
  return (
    <FieldGrid>
      <Input name="bankReference" label={t("reference")} hint={t(`referenceHints.${action}`)} required />
      <DateInput name="valueDate" label={t("valueDate")} hint={t(`valueDateHints.${action}`)} required />
    </FieldGrid>
  );
}
