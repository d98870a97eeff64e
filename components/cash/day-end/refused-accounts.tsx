import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { Alert, Button, DialogFooter, Table } from "@/components/kit/ui";
import { AccountCell } from "./board-cells";

export type AccountResult = { id: string; ok: boolean; detail?: string };

export interface Refused {
  done: number;
  rows: (ComponentProps<typeof AccountCell>["row"] & Pick<AccountResult, "detail">)[];
}

/** Null if all were done. `results` are in the order of `rows`. */
export function refusedAmong(rows: Refused["rows"], results: (AccountResult | undefined)[]): Refused | null {
  const failed = rows.flatMap((row, at) => (results[at]?.ok ? [] : { ...row, detail: results[at]?.detail }));
  return failed.length > 0 ? { done: rows.length - failed.length, rows: failed } : null;
}

/** How a dialog for many accounts ends when some were refused. */
export function RefusedAccounts({ done, rows, onClose }: Refused & { onClose: () => void }): ReactNode {
  const t = useTranslations();
  return (
    <>
      <Alert tone="danger">{t("dayEnd.outcome", { done, refused: rows.length })}</Alert>
      <Table
        label={t("common.result")}
        rows={rows}
        columns={[
          { header: t("dayEnd.account"), cell: (row) => <AccountCell row={row} /> },
          { header: t("common.reason"), cell: ({ detail }) => detail },
        ]}
      />
      <DialogFooter>
        <Button variant="primary" autoFocus onClick={onClose}>
          {t("common.close")}
        </Button>
      </DialogFooter>
    </>
  );
}
