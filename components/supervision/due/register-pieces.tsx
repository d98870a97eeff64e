"use client";

import { LockKeyhole } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { DownloadButton } from "@/components/kit/files/download-button";
import { namedOptions } from "@/components/kit/ui";
import { MultiPicker } from "@/components/kit/ui/form";

type People = { id: string; name: string }[];

export function OpenRegisterButton({ id }: { id: string }): ReactNode {
  return (
    <DownloadButton size="md" icon={<LockKeyhole />} method="POST" path={`/registers/${id}/open`}>
      {useTranslations("reports.readers")("open")}
    </DownloadButton>
  );
}

export function ReadersDialog({ colleagues, readers }: Record<"colleagues" | "readers", People>): ReactNode {
  const t = useTranslations("reports.readers");
  const serving = colleagues.filter(({ id }) => readers.some((reader) => reader.id === id));
  return (
    <FormDialog
      label={t("name")}
      description={t("nameHint")}
      method="put"
      path="/register-readers"
      defaultValues={{ personIds: serving.map(({ id }) => id) }}
    >
      <MultiPicker name="personIds" label={t("people")} options={namedOptions(colleagues)} />
    </FormDialog>
  );
}
