"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useSigner } from "@/components/kit/signing";
import { Amount, Button, Table } from "@/components/kit/ui";
import { keyIn } from "@/lib/domain/cash/naming";
import { groupBy } from "@/lib/domain/platform/group-by";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import type { BoardRow } from "@/lib/server/cash/day-end/get-board";
import { AccountsDialog } from "./accounts-dialog";
import { AccountCell, Findings } from "./board-cells";

interface StepProps {
  /** The end of its route. */
  step: "no-movements" | "sign" | "agree";
  date: string;
  rows: BoardRow[];
}

function Totals({ rows }: { rows: BoardRow[] }): ReactNode {
  const t = useTranslations();
  return (
    <p className="flex flex-wrap gap-x-3">
      <span className="text-muted">{t("dayEnd.total", { count: rows.length })}</span>
      {[...groupBy(rows, ({ currency }) => currency)].map(([currency, own]) => {
        const total = own.reduce((sum, { bookBalance }) => sum + fromDecimal(bookBalance, currency), 0n);
        return <Amount key={currency} value={total} currency={currency} showCurrency className="font-semibold" />;
      })}
    </p>
  );
}

function StepDialog({ step, date, rows, onClose }: StepProps & { onClose: () => void }): ReactNode {
  const t = useTranslations();
  const signer = useSigner();
  const [unticked, setUnticked] = useState<BoardRow[]>([]);
  const chosen = rows.filter((row) => !unticked.includes(row));
  const count = chosen.length;
  const summary = <Totals rows={chosen} />;

  async function itemOf(row: BoardRow): Promise<object> {
    const { fundCode: code, content, round } = row;
    if (!content) return { code, date, ...keyIn(row), balance: row.bookBalance };
    const body = { ...keyIn(content), ...(step === "agree" && { round }) };
    return {
      code,
      date,
      ...body,
      signature: await signer.sign({ action: `reconciliation.${step}`, content, body, summary }),
    };
  }

  return (
    <AccountsDialog
      title={t(`dayEnd.steps.${step}.title`, { date })}
      description={t(`dayEnd.steps.${step}.hint`)}
      submitLabel={t(`dayEnd.steps.${step}.submit`, { count })}
      path={`/day-end/${step}`}
      accounts={chosen}
      itemOf={itemOf}
      success={() => t(`dayEnd.steps.${step}.done`, { count })}
      onClose={onClose}
    >
      {summary}
      <Table
        label={t("dayEnd.accounts")}
        rows={rows}
        rowKey={({ account }) => account}
        columns={[
          {
            header: (
              <label className="flex items-center gap-2">
                <input
                  type="checkbox"
                  checked={unticked.length === 0}
                  onChange={({ target }) => setUnticked(target.checked ? [] : rows)}
                />
                {t("dayEnd.chooseAll")}
              </label>
            ),
            cell: (row) => (
              <label className="flex items-center gap-2">
                <input
                  type="checkbox"
                  checked={!unticked.includes(row)}
                  onChange={({ target }) =>
                    setUnticked(target.checked ? unticked.filter((other) => other !== row) : [...unticked, row])
                  }
                />
                <span className="min-w-0">
                  <AccountCell row={row} />
                </span>
              </label>
            ),
          },
          step !== "no-movements" && {
            header: t("statements.bankBalance"),
            amount: ({ content }) => ({ value: content?.bankBalance }),
          },
          {
            header: t("statements.bookBalance"),
            amount: ({ content, bookBalance }) => ({ value: content?.bookBalance ?? bookBalance }),
          },
          step !== "no-movements" && {
            header: t("dayEnd.findings"),
            className: "max-sm:col-span-2",
            cell: (row) => <Findings row={row} />,
          },
        ]}
      />
    </AccountsDialog>
  );
}

/** One step for all the accounts that are ready for it. */
export function BoardStep({ step, date, rows }: StepProps): ReactNode {
  const t = useTranslations("dayEnd.steps");
  // Held as they were when the dialog opened: what is signed must be what was read.
  const [opened, setOpened] = useState<Pick<StepProps, "date" | "rows"> | null>(null);
  return (
    <>
      {rows.length > 0 && (
        <Button variant={step === "no-movements" ? "secondary" : "primary"} onClick={() => setOpened({ date, rows })}>
          {t(`${step}.start`, { count: rows.length })}
        </Button>
      )}
      {opened && <StepDialog step={step} {...opened} onClose={() => setOpened(null)} />}
    </>
  );
}
