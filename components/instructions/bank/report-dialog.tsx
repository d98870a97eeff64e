"use client";

import { Upload } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ProblemAlert, useSubmit } from "@/components/kit/api";
import { Button, Dialog, DialogFooter, Table, TextLink } from "@/components/kit/ui";
import type { Receipts } from "@/lib/server/instructions/bank/take-answers";
import { OutcomeBadge } from "./pieces";

const needsLookingAt = ({ effect }: Receipts["results"][number]): boolean =>
  effect === "conflict" || effect === "unclear" || effect === "proposed";

function ReceiptTable({ results }: Receipts): ReactNode {
  const t = useTranslations("bank");
  return (
    <Table
      label={t("report.effect")}
      rows={results.toSorted((a, b) => Number(needsLookingAt(b)) - Number(needsLookingAt(a)))}
      columns={[
        {
          header: t("instruction"),
          cell: ({ instruction, endToEndId }) =>
            instruction ? (
              <TextLink href={`/instructions/${instruction.id}`}>{instruction.number}</TextLink>
            ) : (
              endToEndId
            ),
        },
        { header: t("answer"), cell: ({ outcome }) => <OutcomeBadge status={outcome} /> },
        {
          header: t("report.effect"),
          cell: (result) => (
            <span className={needsLookingAt(result) ? "font-medium text-danger" : undefined}>
              {t(`effects.${result.effect}`)}
            </span>
          ),
        },
      ]}
    />
  );
}

function ReportForm({ close }: { close: () => void }): ReactNode {
  const t = useTranslations();
  const [file, setFile] = useState<File>();
  const [receipts, setReceipts] = useState<Receipts>();
  const { submit, pending, problem } = useSubmit();
  const send = (): void =>
    void submit((api) => api.post<Receipts>("/bank/results/file", file), { onDone: setReceipts });
  return (
    <>
      {receipts ? (
        <ReceiptTable {...receipts} />
      ) : (
        <input
          type="file"
          accept=".xml,application/xml,text/xml"
          aria-label={t("bank.report.file")}
          className="w-full cursor-pointer rounded border border-dashed border-line-strong bg-sunken p-4 file:mr-3 file:rounded file:border file:bg-surface file:px-3 file:py-1"
          onChange={({ target }) => setFile(target.files?.[0])}
        />
      )}
      <ProblemAlert problem={problem} />
      <DialogFooter>
        <Button onClick={close}>{t(receipts ? "common.close" : "common.cancel")}</Button>
        {!receipts && (
          <Button variant="primary" disabled={!file} pending={pending} onClick={send}>
            {t("bank.report.submit")}
          </Button>
        )}
      </DialogFooter>
    </>
  );
}

export function ReportDialog(): ReactNode {
  const t = useTranslations("bank.report");
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      title={t("label")}
      description={t("description")}
      open={open}
      onOpenChange={setOpen}
      trigger={<Button icon={<Upload />}>{t("label")}</Button>}
    >
      <ReportForm close={() => setOpen(false)} />
    </Dialog>
  );
}
