import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useProblemText } from "@/components/kit/api/use-problem-text";
import { Alert, type Filter, FilterBar } from "@/components/kit/ui";
import type { FieldProblem } from "@/lib/domain/platform/refusal";

interface CheckedFiltersProps {
  filters: readonly Filter[];
  problems: readonly FieldProblem[];
  children?: ReactNode;
}

/** A filter bar, and beneath it what is wrong with the filters in the address. */
export function CheckedFilters({ filters, problems, children }: CheckedFiltersProps): ReactNode {
  const t = useTranslations("instructionLists");
  const textOf = useProblemText();
  return (
    <>
      <FilterBar filters={filters}>{children}</FilterBar>
      {problems.length > 0 && (
        <Alert tone="danger" title={t("badFilter")}>
          {problems.map((problem) => (
            <p key={problem.field}>
              {filters.find(({ name }) => name === problem.field)?.label ?? problem.field}: {textOf(problem)}
            </p>
          ))}
        </Alert>
      )}
    </>
  );
}
