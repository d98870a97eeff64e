import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWords } from "@/components/terms/use-words";
import { Badge, Card, Table } from "@/components/ui";
import type { Terms } from "@/lib/domain/terms/terms";
import { describeTerms } from "./describe-terms";

export function TermsInWords({ terms }: { terms: Terms }): ReactNode {
  const t = useTranslations();
  const groups = describeTerms(terms, useWords());
  return groups.map(({ title, lines }) => (
    <Card key={title} title={title} flush>
      <Table
        label={title}
        rows={lines}
        columns={[
          { header: t("terms.term"), className: "w-36 font-medium", cell: (line) => line.label },
          {
            header: t("terms.says"),
            cell: (line) => (
              <>
                {line.text} {line.assumed && <Badge tone="warning">{t("terms.assumed")}</Badge>}
              </>
            ),
          },
          {
            header: t("terms.clause"),
            className: "w-28 text-muted",
            cell: (line) => <span lang="zh-CN">{line.clause || "—"}</span>,
          },
        ]}
      />
    </Card>
  ));
}
