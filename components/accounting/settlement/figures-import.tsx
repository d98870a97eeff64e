"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ProblemAlert, useSubmit } from "@/components/kit/api";
import { FileReading } from "@/components/kit/files/file-reading";
import { TableSource } from "@/components/kit/files/table-source";
import { usePreview, type Worded } from "@/components/kit/files/use-preview";
import { Alert, Button, FootBar } from "@/components/kit/ui";
import { FIGURES } from "@/lib/domain/accounting/settlement/figures";
import type { ImportOutcome } from "@/lib/server/accounting/settlement/import-figures";
import type { FiguresPreview } from "@/lib/server/accounting/settlement/preview-figures";
import { ImportPreview } from "./import-preview";

type Preview = Worded<FiguresPreview>;

function Confirmation({ preview: { rows }, filename }: { preview: Preview; filename: string }): ReactNode {
  const t = useTranslations("settlement.import");
  const { submit, pending, problem } = useSubmit();
  const [revise, setRevise] = useState(false);
  const revisions = rows.filter(({ change }) => change === "revised").length;
  if (rows.every(({ change }) => change === "unchanged")) return <Alert>{t("nothingNew")}</Alert>;

  function store(): void {
    const typed = rows.map(({ fundCode, tradeDate, currency, amounts }) => ({
      fundCode,
      tradeDate,
      currency,
      ...amounts,
    }));
    void submit(
      (api) => api.post<ImportOutcome>("/registrar-figures", { rows: typed, filename: filename.slice(0, 200), revise }),
      {
        success: (outcome) => t("done", outcome),
        redirect: "/settlement",
      },
    );
  }

  return (
    <FootBar problem={problem}>
      <span className="flex-1 text-muted wrap-anywhere max-sm:hidden">{filename}</span>
      {revisions > 0 && (
        <label className="flex items-center gap-1.5">
          <input type="checkbox" checked={revise} onChange={({ target }) => setRevise(target.checked)} />
          {t("reviseAll", { count: revisions })}
        </label>
      )}
      <Button variant="primary" pending={pending} disabled={revisions > 0 && !revise} onClick={store}>
        {t("submit")}
      </Button>
    </FootBar>
  );
}

export function FiguresImport(): ReactNode {
  const t = useTranslations();
  const reading = usePreview<Preview>("registrar");
  const { file, preview, problem, busy, read } = reading;
  const fields = [
    ...(["fundCode", "tradeDate"] as const).map((key) => [key, t(`settlement.${key}`)] as const),
    ["currency", t("common.currency")] as const,
    ...FIGURES.map((key) => [key, t(`settlement.figures.${key}`)] as const),
    ...(["business", "amount", "fee"] as const).map((key) => [key, t(`settlement.import.columns.${key}`)] as const),
  ];
  return (
    <div data-live-hold={preview ? true : undefined} className="flex flex-col gap-3">
      <TableSource busy={busy} onFile={read} />
      <ProblemAlert problem={problem} />
      {file && preview && !busy && (
        <>
          <FileReading reading={reading} fields={fields} />
          {preview.rows.length > 0 && <ImportPreview preview={preview} />}
          {preview.errors.length === 0 && <Confirmation preview={preview} filename={file.name} />}
        </>
      )}
    </div>
  );
}
