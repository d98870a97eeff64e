import { getTranslations } from "next-intl/server";
import { PdfButton } from "@/components/documents/pdf-button";
import type { Panel } from "../panel";

export const DocumentsButton: Panel = async ({ detail: { instruction } }) => {
  const t = await getTranslations("documents");
  const path = `/instructions/${instruction.id}`;
  return (
    <>
      <PdfButton path={`${path}/pdf`} />
      {instruction.executedAt && <PdfButton path={`${path}/receipt`} label={t("downloadReceipt")} />}
    </>
  );
};
