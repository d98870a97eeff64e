"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { useBusinessNow } from "@/components/kit/shell/business-clock";
import { optionsOf } from "@/components/kit/ui";
import { DateInput, FieldGrid, FileUpload, Input, RadioGroup, Textarea } from "@/components/kit/ui/form";
import { beijingDate } from "@/lib/domain/platform/time";
import { FINDINGS, MAX_LETTER_FILES } from "@/lib/domain/supervision/letter";
import type { LetterView } from "@/lib/server/supervision/letters/get-letter";

export function LetterActions({ letter }: { letter: LetterView }): ReactNode {
  const t = useTranslations("letters");
  const today = beijingDate(useBusinessNow());
  const { id, number, version, content, actions, reportDue } = letter;
  const main = reportDue && actions.includes("report") ? "report" : actions.find((action) => action !== "report");
  return actions.toReversed().map((action) => (
    <FormDialog
      key={action}
      label={t(`actions.${action}`)}
      title={`${t(`actions.${action}`)} · ${number}`}
      description={t(`hints.${action}`)}
      variant={action === main ? "primary" : undefined}
      summary={<p className="rounded-md border bg-sunken px-3 py-2 font-medium wrap-anywhere">{content.subject}</p>}
      path={`/letters/${id}/${action}`}
      body={{ version }}
      defaultValues={action === "report" ? { regulator: t("usualRegulator"), reportedOn: today } : {}}
      sign={{ action: `letter.${action}`, content }}
    >
      {action === "recheck" && (
        <RadioGroup
          name="finding"
          label={t("finding")}
          required
          options={optionsOf(FINDINGS, (value) => t(`findings.${value}`))}
        />
      )}
      {action === "report" && (
        <FieldGrid>
          <Input name="regulator" label={t("regulator")} required wide />
          <DateInput name="reportedOn" label={t("reportedOn")} required />
          <Input name="reference" label={t("reference")} required />
        </FieldGrid>
      )}
      <Textarea name="text" label={t("body")} rows={5} required />
      <FileUpload name="attachments" label={t("attachments")} max={MAX_LETTER_FILES} />
    </FormDialog>
  ));
}
