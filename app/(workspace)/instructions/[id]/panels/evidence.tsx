import { getTranslations } from "next-intl/server";
import { DownloadButton } from "@/components/evidence/download-button";
import { Card, Link } from "@/components/ui";
import type { Panel } from "../panel";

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
