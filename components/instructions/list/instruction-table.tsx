import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, formatMoment, StatusBadge, Sub, Table } from "@/components/kit/ui";
import { UNSENT } from "@/lib/domain/platform/instruction-statuses";
import type { ListedInstruction } from "@/lib/server/instructions/queries/list-instructions";
import { TimeLeft } from "./time-left";

function StatusCell({ row }: { row: ListedInstruction }): ReactNode {
  const t = useTranslations("instructionLists.row");
  const left = useTranslations("exceptions.leftUnpaid");
  const note = row.proposal
    ? t(`proposed.${row.proposal.action}`)
    : row.status === "DRAFT" && row.reason
      ? t("returned")
      : row.late && t("late");
  return (
    <>
      <StatusBadge status={row.status} />
      {note && <span className="block text-xs text-warning">{note}</span>}
      {row.leftUnpaid && <span className="block text-xs font-medium text-danger">{left("label")}</span>}
    </>
  );
}

function TimeCell({ row }: { row: ListedInstruction }): ReactNode {
  const t = useTranslations("instructionLists.row");
  if (row.overdue) return <span className="font-medium text-danger">{t("overdue")}</span>;
  if (row.minutesLeft === null) return <span className="text-muted">—</span>;
  const unsent = UNSENT.includes(row.status);
  return (
    <>
      <TimeLeft minutes={row.minutesLeft} />
      <Sub>{t(unsent ? "sendBy" : "payBy", { moment: formatMoment(unsent ? row.deadline : row.dueAt, "short") })}</Sub>
    </>
  );
}

interface InstructionTableProps {
  label: string;
  rows: readonly ListedInstruction[];
  empty: ReactNode;
  /** The viewer's id. Given, a column says who has claimed each instruction. */
  claimsFor?: string;
  /** Where a row leads, if not to the instruction's own page. */
  hrefOf?: (id: string) => string;
}

export function InstructionTable({ label, rows, empty, claimsFor, hrefOf }: InstructionTableProps): ReactNode {
  const t = useTranslations();

  function claimant({ claimedBy }: ListedInstruction): ReactNode {
    if (!claimedBy) return <span className="text-muted">{t("instructionLists.row.unclaimed")}</span>;
    return claimedBy.id === claimsFor ? (
      <b className="font-semibold">{t("instructionLists.row.me")}</b>
    ) : (
      claimedBy.name
    );
  }

  return (
    <Table
      label={label}
      rows={rows}
      empty={empty}
      rowHref={(row) => hrefOf?.(row.id) ?? `/instructions/${row.id}`}
      rowClassName={() => "[&>td]:py-1.5"}
      columns={[
        {
          header: t("common.instructionNumber"),
          link: true,
          nowrap: true,
          cell: (row) => row.number,
          sub: (row) => t(`types.${row.type}`),
        },
        {
          header: t("common.fund"),
          className: "w-[21%] max-w-0 min-w-24",
          cell: (row) => <span className="block truncate">{row.fundName}</span>,
          sub: (row) => row.fundCode,
        },
        {
          header: t("instructionLists.columns.payee"),
          className: "w-[26%] max-w-0 min-w-36",
          cell: (row) => (
            <>
              <span className="block truncate">{row.payee.name}</span>
              <Sub className="truncate">{row.purpose}</Sub>
            </>
          ),
        },
        {
          header: t("common.amount"),
          numeric: true,
          className: "pr-5",
          cell: (row) => <Amount value={row.amount} currency={row.currency} className="font-semibold" />,
        },
        {
          header: t("instructionLists.columns.payDate"),
          nowrap: true,
          className: "tabular-nums",
          cell: (row) => row.payDate,
          sub: (row) => row.arriveBy && t("instructionLists.row.arriveBy", { time: row.arriveBy }),
        },
        { header: t("common.status"), nowrap: true, cell: (row) => <StatusCell row={row} /> },
        { header: t("instructionLists.columns.timeLeft"), nowrap: true, cell: (row) => <TimeCell row={row} /> },
        claimsFor !== undefined && {
          header: t("instructionLists.columns.claimedBy"),
          className: "max-w-28 truncate",
          cell: claimant,
        },
      ]}
    />
  );
}
