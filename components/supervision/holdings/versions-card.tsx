import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, Code, Moment, TableCard } from "@/components/kit/ui";
import type { BookVersion } from "@/lib/server/supervision/holdings/get-holdings";

interface VersionsCardProps {
  versions: BookVersion[];
  shown: number | undefined;
  hrefOf: (version: number) => string;
}

export function VersionsCard({ versions, shown, hrefOf }: VersionsCardProps): ReactNode {
  const t = useTranslations("holdings");
  if (versions.length === 0) return null;
  return (
    <TableCard
      title={t("versions")}
      rows={versions}
      rowHref={({ version }) => (version === shown ? undefined : hrefOf(version))}
      columns={[
        {
          header: t("versions"),
          nowrap: true,
          cell: ({ version }) => (
            <>
              {t("version", { version })} {version === shown && <Badge tone="info">{t("shown")}</Badge>}
            </>
          ),
        },
        {
          header: t("importedBy"),
          cell: ({ importedBy }) => importedBy,
          sub: ({ importedAt }) => <Moment value={importedAt} />,
        },
        { header: t("source"), className: "wrap-anywhere", cell: ({ fileName }) => fileName ?? "—" },
        { header: t("reason"), cell: ({ reason }) => reason ?? "—" },
        { header: t("digest"), cell: ({ digest }) => <Code>{digest.slice(0, 12)}</Code> },
      ]}
    />
  );
}
