"use client";

import { Upload } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { DirectionQuestions, withoutQuestions } from "@/components/cash/statements/direction-questions";
import { ProblemAlert, useSubmit } from "@/components/kit/api";
import { MAX_UPLOAD_BYTES } from "@/components/kit/api/client";
import { FileReading } from "@/components/kit/files/file-reading";
import { TableSource } from "@/components/kit/files/table-source";
import { usePreview, type Worded } from "@/components/kit/files/use-preview";
import { Alert, Amount, Button, Dialog, DialogCancel, DialogFooter, Table, toast } from "@/components/kit/ui";
import { boardPath } from "@/lib/domain/cash/statements/board";
import { STATEMENT_COLUMNS } from "@/lib/formats/statements/statement-columns";
import type { AccountPreview, DeskPreview } from "@/lib/server/cash/day-end/preview-statements";
import { AccountCell } from "./board-cells";
import { type AccountResult, type Refused, RefusedAccounts, refusedAmong } from "./refused-accounts";

const differs = ({ bankBalance, bookBalance }: AccountPreview): boolean => (bankBalance ?? bookBalance) !== bookBalance;

const rankOf = (row: AccountPreview): number => (differs(row) ? 0 : row.bankBalance === null ? 1 : 2);

/** Files that were chosen together go as one zip, so that the server has one way to read them. */
async function zipped(files: File[], name: string): Promise<File> {
  const { zipSync } = await import("fflate");
  const members: Record<string, Uint8Array> = {};
  for (const [index, file] of files.entries()) {
    // A zip's reader passes over names that begin so, and two folders may each have a file of one name.
    const own = file.name.replace(/^[.~]/, "_");
    members[own in members ? `${index}/${own}` : own] = new Uint8Array(await file.arrayBuffer());
  }
  return new File([zipSync(members, { level: 0 }) as Uint8Array<ArrayBuffer>], name);
}

function PlacedAccounts({ accounts }: { accounts: AccountPreview[] }): ReactNode {
  const t = useTranslations();
  const [fresh, differing] = [accounts.filter(({ isNew }) => isNew).length, accounts.filter(differs).length];
  const unbalanced = accounts.filter(({ bankBalance }) => bankBalance === null).length;
  return (
    <>
      <Alert tone={differing + unbalanced > 0 ? "warning" : "info"}>
        {t("dayEnd.upload.summary", { count: accounts.length, fresh, differing, unbalanced })}
      </Alert>
      <Table
        label={t("dayEnd.upload.placed")}
        rows={accounts.toSorted((a, b) => rankOf(a) - rankOf(b))}
        rowKey={({ account }) => account}
        columns={[
          { header: t("dayEnd.account"), cell: (row) => <AccountCell row={row} /> },
          {
            header: t("dayEnd.upload.period"),
            className: "wrap-anywhere",
            cell: ({ from, to }) => (from === to ? (to ?? "—") : `${from} – ${to}`),
            sub: ({ file }) => file,
          },
          {
            header: t("dayEnd.upload.lines"),
            cell: ({ isNew, to, added, repeated }) =>
              t(`dayEnd.upload.${isNew ? "counts" : to ? "nothingNew" : "empty"}`, { added, repeated }),
          },
          {
            header: t("statements.bankBalance"),
            numeric: true,
            cell: (row) => (
              <Amount value={row.bankBalance} className={differs(row) ? "font-semibold text-danger" : ""} />
            ),
            sub: (row) => differs(row) && t("dayEnd.found.difference"),
          },
          { header: t("statements.bookBalance"), amount: (row) => ({ value: row.bookBalance }) },
        ]}
      />
    </>
  );
}

function UploadForm({ date, close }: { date: string; close: () => void }): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const reading = usePreview<Worded<DeskPreview>>("statements");
  const { submit, pending, problem, reset } = useSubmit();
  const [refused, setRefused] = useState<Refused | null>(null);
  const { file, preview, busy, query } = reading;
  const accounts = preview?.accounts ?? [];
  const fresh = accounts.filter(({ isNew }) => isNew);

  function takeMany(files: File[]): void {
    if (files.reduce((sum, { size }) => sum + size, 0) > MAX_UPLOAD_BYTES)
      return toast(t("dayEnd.upload.tooLarge", { megabytes: MAX_UPLOAD_BYTES / 2 ** 20 }), "danger");
    const name = t("dayEnd.upload.files", { count: files.length });
    void submit(() => zipped(files, name), { refresh: false, onDone: reading.read });
  }

  function onDone({ results }: { results: AccountResult[] }): void {
    const failed = refusedAmong(
      accounts,
      accounts.map(({ account }) => results.find(({ id }) => id === account)),
    );
    if (failed) return setRefused(failed);
    toast(t("dayEnd.upload.done", { count: fresh.length }));
    close();
    // The board follows statements that are of another day.
    const last = fresh
      .flatMap(({ to }) => to ?? [])
      .sort()
      .at(-1);
    if (last && !fresh.some(({ from, to }) => from && to && from <= date && date <= to)) router.push(boardPath(last));
  }

  function send(chosen: File): void {
    const path = `/day-end/statements?${new URLSearchParams({ ...query, filename: chosen.name })}`;
    void submit((api) => api.post<{ results: AccountResult[] }>(path, chosen), { onDone });
  }

  function takeAnother(): void {
    reset();
    reading.clear();
  }

  if (refused) return <RefusedAccounts {...refused} onClose={close} />;
  if (!file || !preview) {
    return (
      <>
        <TableSource alsoAccept=".xml,.zip" onFile={reading.read} onFiles={takeMany} busy={busy || pending} />
        <ProblemAlert problem={problem ?? reading.problem} />
        <DialogFooter>
          <DialogCancel />
        </DialogFooter>
      </>
    );
  }
  return (
    <>
      <FileReading
        // Columns are remembered for one account's statement and for many alike.
        reading={{ ...reading, kind: "statement" }}
        fields={STATEMENT_COLUMNS.map(({ key }) => [key, t(`statements.columns.${key}`)])}
        errors={withoutQuestions(preview.errors)}
      />
      <DirectionQuestions questions={preview.questions} onAnswer={(directions) => reading.answer({ directions })} />
      {preview.errors.length > 0 && accounts.length > 0 && <p className="text-muted">{t("dayEnd.upload.leftOut")}</p>}
      {accounts.length > 0 && <PlacedAccounts accounts={accounts} />}
      <ProblemAlert problem={problem} />
      <DialogFooter>
        <Button disabled={pending} onClick={takeAnother}>
          {t("statements.otherFile")}
        </Button>
        <DialogCancel disabled={pending} />
        <Button variant="primary" disabled={busy || fresh.length === 0} pending={pending} onClick={() => send(file)}>
          {t("dayEnd.upload.submit", { count: fresh.length })}
        </Button>
      </DialogFooter>
    </>
  );
}

/** One upload for any number of accounts. */
export function UploadDialog({ date, isNext }: { date: string; isNext: boolean }): ReactNode {
  const t = useTranslations();
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      width="xl"
      title={t("statements.import")}
      description={t("dayEnd.upload.hint")}
      open={open}
      onOpenChange={setOpen}
      trigger={
        <Button variant={isNext ? "primary" : "secondary"} icon={<Upload />}>
          {t("statements.import")}
        </Button>
      }
    >
      <UploadForm date={date} close={() => setOpen(false)} />
    </Dialog>
  );
}
