"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Upload } from "lucide-react";
import { fundApi } from "@/components/cash/paths";
import { ProblemAlert, useSubmit } from "@/components/kit/api";
import { TableErrors, type WordedTableError } from "@/components/kit/files/table-errors";
import { TableSource } from "@/components/kit/files/table-source";
import { usePreview } from "@/components/kit/files/use-preview";
import { Alert, Amount, Button, Code, Dialog, DialogFooter, Table } from "@/components/kit/ui";
import type { AccountPlace } from "@/lib/domain/cash/statements/confirmation";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import { STATEMENT_COLUMNS } from "@/lib/formats/statements/statement-columns";
import type { Imported } from "@/lib/server/cash/statements/add-statement";
import type { StatementPreview } from "@/lib/server/cash/statements/import-statement";

interface ColumnChoicesProps {
  layout: NonNullable<StatementPreview["layout"]>;
  open: boolean;
  onChange: (query: Record<string, string>) => void;
}

/** Lets the clerk correct which sheet is read, and what each of its columns is. */
function ColumnChoices({
  layout: { sheet, sheets, headings, mapping },
  open,
  onChange,
}: ColumnChoicesProps): ReactNode {
  const t = useTranslations("statements");
  function choose(at: number, key: string): void {
    const keys = mapping.map((other, index) => (index === at ? key : other === key ? "" : other));
    onChange({ ...(sheets.length > 1 && { sheet }), mapping: keys.join() });
  }
  return (
    <details open={open}>
      <summary className="cursor-pointer text-info">{t("columnsHint")}</summary>
      <div className="mt-2 grid grid-cols-5 gap-2">
        {sheets.length > 1 && (
          <label>
            {t("worksheet")}
            <select className="control" value={sheet} onChange={({ target }) => onChange({ sheet: target.value })}>
              {sheets.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
        )}
        {headings.map((heading, at) => (
          <label key={at}>
            <span className="block truncate">{heading || at + 1}</span>
            <select className="control" value={mapping[at] ?? ""} onChange={({ target }) => choose(at, target.value)}>
              <option value="">{t("ignored")}</option>
              {STATEMENT_COLUMNS.map(({ key }) => (
                <option key={key} value={key}>
                  {t(`columns.${key}`)}
                </option>
              ))}
            </select>
          </label>
        ))}
      </div>
    </details>
  );
}

const LINES_SHOWN = 50;

type Preview = Omit<StatementPreview, "errors"> & { errors: WordedTableError[] };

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
  const { file, preview, busy, ...reading } = usePreview<Preview>("statement");
  const { submit, pending, problem, reset } = useSubmit();
  const [query, setQuery] = useState<Record<string, string>>({});

  function read(chosen: File, corrections: Record<string, string> = {}): void {
    const next = { ...corrections, currency: place.currency, fundCode: place.fundCode };
    reset();
    setQuery(next);
    void reading.read(chosen, next);
  }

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

  const isRead = file !== null && preview !== null;
  return (
    <>
      {isRead ? (
        <>
          <p className="font-medium wrap-anywhere">{file.name}</p>
          {preview.layout && (
            <ColumnChoices layout={preview.layout} open={preview.errors.length > 0} onChange={(to) => read(file, to)} />
          )}
          <Notes preview={preview} />
          {preview.errors.length > 0 ? <TableErrors errors={preview.errors} /> : <Entries preview={preview} />}
        </>
      ) : (
        <TableSource alsoAccept=".xml" onFile={read} busy={busy} />
      )}
      <ProblemAlert problem={problem ?? reading.problem} />
      <DialogFooter>
        {isRead && <Button onClick={reading.clear}>{t("statements.otherFile")}</Button>}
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

export function ImportDialog({ place }: { place: AccountPlace }): ReactNode {
  const t = useTranslations("statements");
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      width="xl"
      title={`${t("import")} · ${place.fundCode} · ${place.currency}`}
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
