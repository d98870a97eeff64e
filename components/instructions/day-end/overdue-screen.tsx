"use client";

import { CircleCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useCodedText } from "@/components/kit/api/use-problem-text";
import { Button, EmptyState, FootBar, StatusBadge, Sub, Table, TextLink } from "@/components/kit/ui";
import { mayTake, OVERDUE_STEPS, type OverdueRow, type OverdueStep } from "@/lib/domain/instructions/day-end/overdue";
import { usePaymentColumns } from "./overdue-columns";
import { OverdueDialog } from "./overdue-dialog";

/** A tick is for the row as it was seen. */
const sightOf = ({ id, version }: OverdueRow): string => `${id} ${version}`;
const stepsFor = (row: OverdueRow): OverdueStep[] => OVERDUE_STEPS.filter((step) => mayTake(step, row));

/** Why this person cannot take both steps. */
function Limits({ row }: { row: OverdueRow }): ReactNode {
  const t = useTranslations("overdue");
  const text = useCodedText();
  const [only, other] = stepsFor(row);
  const barred = row.redate?.barred ?? row.cancel?.barred;
  if (barred) return <Sub className="text-danger">{text(["refusals"], barred.code, barred.params)}</Sub>;
  return !other && <Sub>{t(only ? `only.${only}` : "notYours")}</Sub>;
}

export function OverdueScreen({ rows, today, acts }: { rows: OverdueRow[]; today: string; acts: boolean }): ReactNode {
  const t = useTranslations();
  const columns = usePaymentColumns();
  const [ticked, setTicked] = useState<string[]>([]);
  // Held as they were when the dialog opened: what is signed must be what was read.
  const [opened, setOpened] = useState<{ step: OverdueStep; rows: OverdueRow[] } | null>(null);
  const open = rows.filter((row) => stepsFor(row).length > 0);
  const chosen = open.filter((row) => ticked.includes(sightOf(row)));

  function tick(row: OverdueRow, on: boolean): void {
    setTicked(on ? [...ticked, sightOf(row)] : ticked.filter((sight) => sight !== sightOf(row)));
  }

  function start(step: OverdueStep): ReactNode {
    const own = chosen.filter((row) => mayTake(step, row));
    return (
      <Button
        variant={step === "cancel" ? "danger" : "primary"}
        disabled={own.length === 0}
        onClick={() => setOpened({ step, rows: own })}
      >
        {t(`overdue.start.${step}`, { count: own.length })}
      </Button>
    );
  }

  return (
    <div data-live-hold={chosen.length > 0 || undefined} className="space-y-3">
      <Table
        label={t("overdue.title")}
        rows={rows}
        rowClassName={(row) => chosen.includes(row) && "bg-primary-soft/60"}
        empty={<EmptyState icon={<CircleCheck />} title={t("overdue.none")} />}
        columns={[
          {
            header: t("common.instructionNumber"),
            nowrap: true,
            cell: (row) => (
              <div className="flex items-center gap-3">
                {acts && (
                  <input
                    type="checkbox"
                    aria-label={t("batch.select", { number: row.content.number })}
                    checked={chosen.includes(row)}
                    disabled={!open.includes(row)}
                    onChange={({ target }) => tick(row, target.checked)}
                  />
                )}
                <div>
                  <TextLink href={`/instructions/${row.id}`}>{row.content.number}</TextLink>
                  <Sub>{`${row.content.fundCode} · ${t(`types.${row.content.type}`)}`}</Sub>
                </div>
              </div>
            ),
          },
          ...columns,
          { header: t("overdue.payDate"), nowrap: true, className: "tabular-nums", cell: ({ payDate }) => payDate },
          {
            header: t("common.status"),
            className: "sm:max-w-56",
            cell: (row) => (
              <>
                <StatusBadge status={row.status} />
                {acts && <Limits row={row} />}
              </>
            ),
          },
        ]}
      />
      {open.length > 0 && (
        <FootBar>
          <label className="mr-auto flex items-center gap-2">
            <input
              type="checkbox"
              checked={chosen.length === open.length}
              onChange={({ target }) => setTicked(target.checked ? open.map(sightOf) : [])}
            />
            {t("overdue.selectAll")}
          </label>
          {start("cancel")}
          {start("redate")}
        </FootBar>
      )}
      {opened && (
        <OverdueDialog {...opened} today={today} onDone={() => setTicked([])} onClose={() => setOpened(null)} />
      )}
    </div>
  );
}
