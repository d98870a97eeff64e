import { getTranslations } from "next-intl/server";
import type { Panel } from "@/components/instructions/detail/panel";
import { DownloadButton } from "@/components/kit/files/download-button";
import { Card, Link } from "@/components/kit/ui";

export const EvidenceAside: Panel = async ({ detail: { instruction } }) => {
  const t = await getTranslations("evidence");
  const action = (
    <DownloadButton path={`/instructions/${instruction.id}/evidence`}>{t("downloadInstruction")}</DownloadButton>
  );
  return (
    <Card title={t("instructionFile")} actions={action} className="print:hidden">
      <p className="text-xs text-muted">{t("instructionProves")}</p>
      <Link href={`/evidence/${instruction.content.fundCode}`} className="link text-xs">
        {t("toFundFile")}
      </Link>
    </Card>
  );
};
