"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Upload } from "lucide-react";
import { useAccountName } from "@/components/cash/accounts/account-name";
import { fundApi } from "@/components/cash/paths";
import { ProblemAlert, useSubmit } from "@/components/kit/api";
import { FileReading } from "@/components/kit/files/file-reading";
import { TableSource } from "@/components/kit/files/table-source";
import { usePreview, type Worded } from "@/components/kit/files/use-preview";
import { Alert, Amount, Button, Code, Dialog, DialogFooter, Table } from "@/components/kit/ui";
import { type AccountLabel, keyIn } from "@/lib/domain/cash/naming";
import type { AccountPlace } from "@/lib/domain/cash/statements/confirmation";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import { STATEMENT_COLUMNS } from "@/lib/formats/statements/statement-columns";
import type { Imported } from "@/lib/server/cash/statements/add-statement";
import type { StatementPreview } from "@/lib/server/cash/statements/import-statement";
import { DirectionQuestions, withoutQuestions } from "./direction-questions";

const LINES_SHOWN = 50;

type Preview = Worded<StatementPreview>;

function Entries({ preview: { entries, currency } }: { preview: Preview }): ReactNode {
  const t = useTranslations();
  const net = entries.reduce((sum, { amount }) => sum + fromDecimal(amount, currency), 0n);
  return (
    <Table
      label={t("statements.lines")}
      rows={entries.slice(0, LINES_SHOWN)}
      empty={t("statements.noLines")}
      columns={[
        {
          header: t("common.date"),
          nowrap: true,
          cell: ({ date }) => date,
          footer: t("statements.netOf", { count: entries.length }),
        },
        { header: t("cash.reference"), cell: ({ reference }) => <Code>{reference}</Code> },
        { header: t("cash.counterparty"), cell: ({ counterparty }) => counterparty },
        { header: t("cash.memo"), className: "wrap-anywhere", cell: ({ memo }) => memo },
        {
          header: t("common.amount"),
          amount: ({ amount }) => ({ signed: true, value: amount }),
          footer: <Amount signed value={net} currency={currency} />,
        },
        { header: t("cash.balanceAfter"), amount: ({ balance }) => ({ value: balance }) },
      ]}
    />
  );
}

/** What the file holds besides this account's lines, and what it lacks. */
function Notes({ preview: { pages, closings, otherAccounts = [] } }: { preview: Preview }): ReactNode {
  const t = useTranslations("bankLines");
  const closed = String(Object.keys(closings).length > 0);
  return (
    <>
      {pages.length > 0 && <Alert tone="info">{t("pages", { pages: pages.join(", "), closed })}</Alert>}
      {otherAccounts.length > 0 && (
        <Alert tone="info">{t("otherAccounts", { accounts: otherAccounts.join(", ") })}</Alert>
      )}
    </>
  );
}

function ImportForm({ place, close }: { place: AccountPlace; close: () => void }): ReactNode {
  const t = useTranslations();
  const reading = usePreview<Preview>("statement", { ...keyIn(place), fundCode: place.fundCode });
  const { file, preview, busy, query } = reading;
  const { submit, pending, problem, reset } = useSubmit();

  function send(chosen: File): void {
    const path = `${fundApi(place)}/statements?${new URLSearchParams({ ...query, filename: chosen.name })}`;
    void submit((api) => api.post<Imported>(path, chosen), {
      success: ({ id, missingPages = [], ...counts }) =>
        [
          t(id ? "statements.imported" : "statements.nothingNew", counts),
          missingPages.length > 0 ? t("bankLines.pagesToCome", { pages: missingPages.join(", ") }) : "",
        ]
          .filter(Boolean)
          .join(" · "),
      onDone: close,
    });
  }

  function takeAnother(): void {
    reset();
    reading.clear();
  }

  const isRead = file !== null && preview !== null;
  return (
    <>
      {isRead ? (
        <>
          <FileReading
            reading={reading}
            fields={STATEMENT_COLUMNS.map(({ key }) => [key, t(`statements.columns.${key}`)])}
            errors={withoutQuestions(preview.errors)}
          />
          <Notes preview={preview} />
          <DirectionQuestions
            questions={preview.questions ?? []}
            onAnswer={(directions) => reading.answer({ directions })}
          />
          {preview.errors.length === 0 && <Entries preview={preview} />}
        </>
      ) : (
        <TableSource alsoAccept=".xml,.zip" onFile={reading.read} busy={busy} />
      )}
      <ProblemAlert problem={problem ?? reading.problem} />
      <DialogFooter>
        {isRead && <Button onClick={takeAnother}>{t("statements.otherFile")}</Button>}
        <Button onClick={close}>{t("common.cancel")}</Button>
        {isRead && (
          <Button
            variant="primary"
            disabled={busy || preview.errors.length > 0}
            pending={pending}
            onClick={() => send(file)}
          >
            {t("statements.importAndMatch")}
          </Button>
        )}
      </DialogFooter>
    </>
  );
}

export function ImportDialog({ place, account }: { place: AccountPlace; account: AccountLabel }): ReactNode {
  const nameOf = useAccountName();
  const t = useTranslations("statements");
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      width="xl"
      title={`${t("import")} · ${place.fundCode} · ${nameOf({ ...account, currency: place.currency })}`}
      description={t("importHint")}
      open={open}
      onOpenChange={setOpen}
      trigger={
        <Button variant="primary" icon={<Upload />}>
          {t("import")}
        </Button>
      }
    >
      <ImportForm place={place} close={() => setOpen(false)} />
    </Dialog>
  );
}
