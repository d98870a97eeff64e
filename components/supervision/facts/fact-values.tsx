import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { groupDigits } from "@/components/kit/ui";
import { FACT_NAMES, type FactName, FACTS, type FactValue } from "@/lib/domain/agreements/limits/vocabulary";
import { shiftDecimal, withoutEndZeros } from "@/lib/domain/platform/money/units";
import type { FactChanges } from "@/lib/domain/supervision/facts/stated-facts";
import type { MessageKey } from "@/lib/i18n/keys";

export const percentOf = (share: string): string => withoutEndZeros(shiftDecimal(share, 2));

/** Puts a fact's value into words. */
export function useFactText(): (fact: FactName, value: FactValue | null) => string {
  const t = useTranslations();
  return (fact, value) => {
    const { kind, options } = FACTS[fact];
    if (value === null) return t("facts.withdrawn");
    if (typeof value === "boolean") return t(value ? "common.yes" : "common.no");
    if (options || (kind === "rating" && value === "unrated"))
      return [value]
        .flat()
        .map((option) => t(`limits.choices.${fact}.${option}` as MessageKey))
        .join(" / ");
    if (kind === "share") return `${percentOf(String(value))}%`;
    return kind === "number" ? groupDigits(String(value)) : String(value);
  };
}

export function FactText({ fact, value }: { fact: FactName; value: FactValue | null }): ReactNode {
  return useFactText()(fact, value);
}

/** All of a subject's facts, in a line that wraps. */
export function FactLine({ facts }: { facts: FactChanges }): ReactNode {
  const t = useTranslations("limits.facts");
  return (
    <span className="flex flex-wrap gap-x-4 gap-y-0.5">
      {FACT_NAMES.filter((fact) => fact in facts).map((fact) => (
        <span key={fact}>
          <span className="text-muted">{t(fact)}</span> <FactText fact={fact} value={facts[fact] ?? null} />
        </span>
      ))}
    </span>
  );
}
