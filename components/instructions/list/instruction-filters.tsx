import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type Filter, formatMoment, fundOptions, optionsOf } from "@/components/kit/ui";
import { FINDINGS } from "@/lib/domain/instructions/findings";
import { REJECTION_KINDS } from "@/lib/domain/instructions/reason-codes";
import type { OrganisationKind } from "@/lib/domain/platform/actor";
import { STATUSES, UNSENT } from "@/lib/domain/platform/instruction-statuses";
import { INSTRUCTION_TYPES, ORIGINS } from "@/lib/domain/platform/instruction-types";
import type { FieldProblem } from "@/lib/domain/platform/refusal";
import { momentText } from "@/lib/domain/platform/text";
import { CheckedFilters } from "./checked-filters";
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
  | "payee"
  | "finding"
  | "rejectedFor"
  | "origin"
  | "late"
  | "leftUnpaid"
  | "claimed";

/** An auditor sees every other filter at once. */
const SELDOM_USED: readonly FilterName[] = ["late", "leftUnpaid", "rejectedFor"];

interface InstructionFiltersProps {
  names: readonly FilterName[];
  funds: readonly { code: string; name: string }[];
  viewer: OrganisationKind;
  problems: readonly FieldProblem[];
  /** The cut-off that a dashboard's figure was counted at. It can be cleared here, but not chosen. */
  cutOff?: { deadline?: unknown; dueAt?: unknown };
}

export function InstructionFilters({ names, funds, viewer, problems, cutOff }: InstructionFiltersProps): ReactNode {
  const t = useTranslations();
  const word = useTranslations("instructionLists");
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
      type: "picker",
      options: fundOptions(funds),
    },
    status: {
      label: t("common.status"),
      options: [
        ...groups.map((group) => ({ value: GROUPS[group], label: word(`groups.${group}`) })),
        ...optionsOf(statuses, (status) => t(`status.${status}`)),
      ],
    },
    type: {
      label: t("common.instructionType"),
      options: optionsOf(INSTRUCTION_TYPES, (type) => t(`types.${type}`)),
    },
    from: { label: word("filters.from"), type: "date" },
    to: { label: word("filters.to"), type: "date" },
    min: { label: word("filters.min"), more: true },
    max: { label: word("filters.max"), more: true },
    person: { label: word("filters.person"), more: true },
    payee: { label: t("findings.payee"), more: true },
    finding: {
      label: t("findings.label"),
      more: true,
      options: optionsOf(FINDINGS, (value) => t(`findings.names.${value}`)),
    },
    rejectedFor: {
      label: t("findings.rejectedFor"),
      more: true,
      options: REJECTION_KINDS.map((value) => ({
        value,
        label: t(value === "UNSTATED" ? "findings.unstated" : `reasonCodes.${value}`),
      })),
    },
    origin: {
      label: word("filters.origin"),
      more: true,
      options: optionsOf(ORIGINS, (origin) => t(`origins.${origin}`)),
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
  const filters = names.map((name) => ({
    name,
    ...all[name],
    ...(viewer === "auditor" && !SELDOM_USED.includes(name) && { more: false }),
  }));
  const moments = (["deadline", "dueAt"] as const).flatMap((name): Filter[] => {
    const value = momentText.safeParse(cutOff?.[name]).data;
    if (!value) return [];
    return [{ name, label: t(`findings.${name}`), options: [{ value, label: formatMoment(value, "short") }] }];
  });

  return <CheckedFilters filters={[...filters, ...moments]} problems={problems} />;
}
