"use client";

import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import { Fragment, type ReactNode } from "react";
import { ProblemAlert } from "@/components/kit/api";
import { TableErrors, type WordedTableError } from "@/components/kit/files/table-errors";
import { TableSource } from "@/components/kit/files/table-source";
import { usePreview } from "@/components/kit/files/use-preview";
import { Button, Card, LinkButton, Page } from "@/components/kit/ui";
import type { ImportRow } from "@/lib/domain/exchange/import-row";
import { INSTRUCTION_TYPES } from "@/lib/domain/platform/instruction-types";
import { LayoutCard, type ShownLayout } from "./layout-card";
import { RowReview } from "./row-review";

interface Preview {
  lines: ImportRow[];
  errors: WordedTableError[];
  layout?: ShownLayout;
}

function Guide(): ReactNode {
  const t = useTranslations();
  const items = [
    [t("imports.guide.required"), t("imports.guide.requiredText")],
    [t("instructionFields.type"), INSTRUCTION_TYPES.map((type) => t(`types.${type}`)).join(" · ")],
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

function Review({
  file,
  preview,
  onRead,
}: {
  file: File;
  preview: Preview;
  onRead: (sheet: string) => void;
}): ReactNode {
  const { lines, errors, layout } = preview;
  // What no cell can cure, such as a total that does not add up, holds back the whole file.
  const ofFile = errors.filter(({ field }) => !field || lines.length === 0);
  return (
    <>
      {layout && <LayoutCard filename={file.name} layout={layout} unsettled={lines.length === 0} onRead={onRead} />}
      <TableErrors errors={ofFile} />
      {lines.length > 0 && <RowReview filename={file.name} lines={lines} errors={errors} blocked={ofFile.length > 0} />}
    </>
  );
}

export function InstructionImport(): ReactNode {
  const t = useTranslations();
  const { file, preview, problem, busy, read, clear } = usePreview<Preview>("instructions");
  const reviewing = file && preview && !busy;
  return (
    <Page
      title={t("imports.title")}
      description={t("imports.description")}
      back={{ href: "/instructions", label: t("nav.instructions") }}
      actions={
        <>
          {reviewing && <Button onClick={clear}>{t("imports.another")}</Button>}
          <LinkButton href="/api/v1/imports/instructions/template" icon={<Download />}>
            {t("imports.getTemplate")}
          </LinkButton>
        </>
      }
    >
      {reviewing ? (
        <div data-live-hold className="space-y-3">
          <Review file={file} preview={preview} onRead={(sheet) => void read(file, { lines: "true", sheet })} />
        </div>
      ) : (
        <>
          <TableSource alsoAccept=".xml" busy={busy} onFile={(chosen) => void read(chosen, { lines: "true" })} />
          <ProblemAlert problem={problem} />
          <Guide />
        </>
      )}
    </Page>
  );
}
