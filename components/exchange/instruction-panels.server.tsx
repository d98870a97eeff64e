import { getTranslations } from "next-intl/server";
import type { Panel } from "@/components/instructions/detail/panel";
import { PdfButton } from "@/components/kit/files/pdf-button";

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
