import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useProblemText } from "@/components/api/use-problem-text";
import { Alert, FilterBar, type Filter } from "@/components/ui";
import { STATUSES, UNSENT } from "@/lib/domain/instructions/status";
import { INSTRUCTION_TYPES, ORIGINS } from "@/lib/domain/instructions/types";
import type { OrganisationKind } from "@/lib/domain/people/actor";
import type { FieldProblem } from "@/lib/domain/refusal";
import { GROUPS } from "./groups";

type FilterName =
  | "q"
  | "fund"
  | "status"
  | "type"
  | "from"
  | "to"
  | "min"
  | "max"
  | "person"
  | "origin"
  | "late"
  | "leftUnpaid"
  | "claimed";

interface InstructionFiltersProps {
  names: readonly FilterName[];
  funds: readonly { code: string; name: string }[];
  viewer: OrganisationKind;
  problems: readonly FieldProblem[];
}

export function InstructionFilters({ names, funds, viewer, problems }: InstructionFiltersProps): ReactNode {
  const t = useTranslations();
  const word = useTranslations("instructionLists");
  const textOf = useProblemText();
  const seesUnsent = viewer !== "custodian";
  const groups = (["active", "unsent", "withCustodian", "heldUp", "unpaid"] as const).filter(
    (group) => seesUnsent || group !== "unsent",
  );
  const statuses = STATUSES.filter((status) => seesUnsent || !UNSENT.includes(status));

  const all: Record<FilterName, Omit<Filter, "name">> = {
    q: {
      label: word("filters.q"),
      type: "search",
      placeholder: word("filters.qHint"),
      className: "min-w-36 max-w-64 flex-1",
    },
    fund: {
      label: t("common.fund"),
      className: "w-40",
      options: funds.map(({ code, name }) => ({ value: code, label: `${code} ${name}` })),
    },
    status: {
      label: t("common.status"),
      options: [
        ...groups.map((group) => ({ value: GROUPS[group], label: word(`groups.${group}`) })),
        ...statuses.map((status) => ({ value: status, label: t(`status.${status}`) })),
      ],
    },
    type: {
      label: t("common.type"),
      options: INSTRUCTION_TYPES.map((type) => ({ value: type, label: t(`types.${type}`) })),
    },
    from: { label: word("filters.from"), type: "date" },
    to: { label: word("filters.to"), type: "date" },
    min: { label: word("filters.min"), more: true },
    max: { label: word("filters.max"), more: true },
    person: { label: word("filters.person"), more: true },
    origin: {
      label: word("filters.origin"),
      more: true,
      options: ORIGINS.map((origin) => ({ value: origin, label: t(`origins.${origin}`) })),
    },
    late: {
      label: word("filters.late"),
      more: true,
      options: [
        { value: "true", label: word("row.late") },
        { value: "false", label: word("filters.onTime") },
      ],
    },
    leftUnpaid: {
      label: t("exceptions.leftUnpaid.label"),
      more: true,
      options: [{ value: "true", label: t("common.yes") }],
    },
    claimed: {
      label: word("filters.claimed"),
      options: [
        { value: "me", label: word("row.me") },
        { value: "nobody", label: word("row.unclaimed") },
      ],
    },
  };
  const filters = names.map((name) => ({ name, ...all[name], ...(viewer === "auditor" && { more: false }) }));

  return (
    <>
      <FilterBar filters={filters} />
      {problems.length > 0 && (
        <Alert tone="danger" title={word("badFilter")}>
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
