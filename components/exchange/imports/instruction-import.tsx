"use client";

import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import { Fragment, type ReactNode } from "react";
import { ProblemAlert } from "@/components/kit/api";
import { FileReading } from "@/components/kit/files/file-reading";
import { TableSource } from "@/components/kit/files/table-source";
import { type FilePreview, type Previewing, usePreview } from "@/components/kit/files/use-preview";
import { Button, Card, LinkButton, Page } from "@/components/kit/ui";
import { leavePage } from "@/components/kit/unsaved/guards";
import { IMPORT_FIELDS, type ImportRow } from "@/lib/domain/exchange/import-row";
import { INSTRUCTION_TYPES } from "@/lib/domain/platform/instruction-types";
import type { StatedTotal } from "@/lib/domain/platform/money/stated-total";
import { useFieldName } from "./cell-editor";
import { RowReview } from "./row-review";

interface Preview extends FilePreview {
  lines: ImportRow[];
  totals?: StatedTotal[];
}

function Guide(): ReactNode {
  const t = useTranslations();
  const items = [
    [t("imports.guide.required"), t("imports.guide.requiredText")],
    [t("instructionFields.type"), INSTRUCTION_TYPES.map((type) => t(`types.${type}`)).join(" · ")],
    [t("attachments.title"), t("imports.guide.attachmentsText")],
    [t("imports.guide.own"), t("imports.guide.ownText")],
  ];
  return (
    <Card title={t("imports.guide.title")}>
      <dl className="grid grid-cols-[auto_1fr] gap-x-6 gap-y-2">
        {items.map(([term, text]) => (
          <Fragment key={term}>
            <dt className="text-muted">{term}</dt>
            <dd>{text}</dd>
          </Fragment>
        ))}
      </dl>
    </Card>
  );
}

function Review({ reading, preview }: { reading: Previewing<Preview>; preview: Preview }): ReactNode {
  const nameOf = useFieldName();
  const { lines, errors, layout, totals = [] } = preview;
  // What no cell can cure holds back the whole file. A total is checked beside the rows, as they are corrected.
  const ofFile = errors.filter(({ field, code }) => lines.length === 0 || (!field && code !== "TOTAL_WRONG"));
  const source = { filename: reading.file?.name ?? "", scale: layout?.scales[layout.mapping.indexOf("amount")] ?? 0 };
  return (
    <>
      <FileReading
        reading={{ ...reading, answer: (answers) => leavePage(() => reading.answer(answers)) }}
        fields={IMPORT_FIELDS.map((field) => [field, nameOf(field)])}
        errors={ofFile}
      />
      {lines.length > 0 && <RowReview {...source} {...{ lines, errors, totals }} blocked={ofFile.length > 0} />}
    </>
  );
}

export function InstructionImport(): ReactNode {
  const t = useTranslations();
  const reading = usePreview<Preview>("instructions", { lines: "true" });
  const { file, preview, problem, busy, read, clear } = reading;
  const reviewing = file && preview && !busy;
  return (
    <Page
      title={t("imports.title")}
      description={t("imports.description")}
      back={{ href: "/instructions", label: t("nav.instructions") }}
      actions={
        <>
          {reviewing && <Button onClick={() => leavePage(clear)}>{t("imports.another")}</Button>}
          <LinkButton href="/api/v1/imports/instructions/template" icon={<Download />}>
            {t("imports.getTemplate")}
          </LinkButton>
          <LinkButton href="/api/v1/imports/instructions/template?details=true" icon={<Download />}>
            {t("details.template")}
          </LinkButton>
        </>
      }
    >
      {reviewing ? (
        <div data-live-hold className="space-y-3">
          <Review reading={reading} preview={preview} />
        </div>
      ) : (
        <>
          <TableSource alsoAccept=".xml" busy={busy} onFile={read} />
          <ProblemAlert problem={problem} />
          <Guide />
        </>
      )}
    </Page>
  );
}
