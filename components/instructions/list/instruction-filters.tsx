import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type Filter, formatMoment, fundOptions, namedOptions, optionsOf } from "@/components/kit/ui";
import { FINDINGS } from "@/lib/domain/instructions/findings";
import { statusesIn } from "@/lib/domain/instructions/list-row";
import { REJECTION_KINDS } from "@/lib/domain/instructions/reason-codes";
import { isQueue } from "@/lib/domain/instructions/views";
import type { OrganisationKind, Side } from "@/lib/domain/platform/actor";
import { type Status, STATUSES, UNSENT } from "@/lib/domain/platform/instruction-statuses";
import { INSTRUCTION_TYPES, ORIGINS } from "@/lib/domain/platform/instruction-types";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { statusKey } from "@/lib/domain/platform/one-sided";
import type { FieldProblem } from "@/lib/domain/platform/refusal";
import { momentText } from "@/lib/domain/platform/text";
import type { ListOptions } from "@/lib/server/instructions/queries/get-list-options";
import { CheckedFilters } from "./checked-filters";
import { GROUPS } from "./groups";

const FILTER_NAMES = [
  ...(["q", "fund", "custodian", "manager", "status", "type", "claimed", "from", "to", "payee", "account"] as const),
  ...([
    "currency",
    "min",
    "max",
    "person",
    "finding",
    "rejectedFor",
    "origin",
    "late",
    "overdue",
    "leftUnpaid",
  ] as const),
];
type FilterName = (typeof FILTER_NAMES)[number];

/** An auditor sees every other filter at once. */
const SELDOM_USED: readonly FilterName[] = ["account", "currency", "late", "overdue", "leftUnpaid", "rejectedFor"];

interface InstructionFiltersProps extends ListOptions {
  /** All of them, unless given. Any other that the address uses is shown too. */
  names?: readonly FilterName[];
  viewer: OrganisationKind;
  problems: readonly FieldProblem[];
  /** The address's filters. A dashboard's cut-off or set of statuses can be cleared here, but not chosen. */
  query: Record<string, string>;
  /** The status is that of the open view. */
  keepsStatus?: boolean;
}

export function InstructionFilters({
  names,
  funds,
  anyAlone,
  parties,
  accounts,
  viewer,
  problems,
  query,
  keepsStatus,
}: InstructionFiltersProps): ReactNode {
  const t = useTranslations();
  const word = useTranslations("instructionLists");
  const seesUnsent = viewer !== "custodian";
  const groups = (["active", "unsent", "withCustodian", "heldUp", "unpaid"] as const).filter(
    (group) => seesUnsent || group !== "unsent",
  );
  const statuses = STATUSES.filter((status) => seesUnsent || !UNSENT.includes(status));

  const wordsFor = (status: Status): string =>
    [...new Set([t(statusKey(status, null)), t(statusKey(status, anyAlone ? "custodian" : null))])].join(" / ");
  const statusOptions = [
    ...groups.map((group) => ({ value: GROUPS[group], label: word(`groups.${group}`) })),
    ...optionsOf(statuses, wordsFor),
  ];
  const { status } = query;
  if (status && !statusOptions.some(({ value }) => value === status)) {
    const named = STATUSES.filter((one) => statusesIn(status).includes(one)).map((one) => t(`status.${one}`));
    statusOptions.unshift({ value: status, label: named.join(" / ") || status });
  }
  const isWork = isQueue(viewer, query);
  const partyFilter = (side: Side): Omit<Filter, "name"> => ({
    ...{ label: word(`filters.${side}`), type: "picker", className: "w-32" },
    options: namedOptions(parties[side]),
    more: parties[side].length < 2,
  });
  const yes = [{ value: "true", label: t("common.yes") }];

  const all: Record<FilterName, Omit<Filter, "name">> = {
    q: {
      label: word("filters.q"),
      type: "search",
      placeholder: word("filters.qHint"),
      className: "min-w-44 max-w-80 flex-1",
    },
    fund: {
      label: t("common.fund"),
      className: "w-32",
      type: "multi-picker",
      options: fundOptions(funds),
    },
    custodian: partyFilter("custodian"),
    manager: partyFilter("manager"),
    account: {
      ...{ label: word("filters.account"), type: "picker", more: true },
      placeholder: accounts.length === 0 ? word("filters.fundFirst") : undefined,
      options: accounts.map(({ id, fundCode, kind, currency, number }) => ({
        value: id,
        label: `${fundCode} ${t(`accountKinds.${kind}`)} ${currency} ${number}`,
      })),
    },
    currency: { label: t("common.currency"), className: "w-20", more: true, options: optionsOf(CURRENCIES) },
    overdue: { label: word("row.overdue"), className: "w-24", more: true, options: yes },
    status: { label: t("common.status"), className: "w-28", options: statusOptions, kept: keepsStatus },
    type: {
      ...{ label: t("common.instructionType"), type: "picker", className: "w-28" },
      options: optionsOf(INSTRUCTION_TYPES, (type) => t(`types.${type}`)),
      // The first row has room for the dates and one of the two.
      more: !isWork && Object.values(parties).some((some) => some.length > 1),
    },
    from: { label: word("filters.from"), type: "date", more: isWork },
    to: { label: word("filters.to"), type: "date", more: isWork },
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
      options: yes,
    },
    claimed: {
      className: "w-24",
      more: !isWork,
      label: word("filters.claimed"),
      options: [
        { value: "me", label: word("row.me") },
        { value: "nobody", label: word("row.unclaimed") },
      ],
    },
  };
  const isShown = (name: FilterName): boolean =>
    name in query || (names?.includes(name) ?? (name !== viewer && (name !== "claimed" || viewer === "custodian")));
  const filters = FILTER_NAMES.filter(isShown).map((name) => ({
    name,
    ...all[name],
    ...((names || (viewer === "auditor" && !SELDOM_USED.includes(name))) && { more: false }),
  }));
  const moments = (["deadline", "dueAt"] as const).flatMap((name): Filter[] => {
    const value = momentText.safeParse(query[name]).data;
    if (!value) return [];
    return [{ name, label: t(`findings.${name}`), options: [{ value, label: formatMoment(value, "short") }] }];
  });

  return <CheckedFilters filters={[...filters, ...moments]} problems={problems} />;
}
