import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, Card, Table } from "@/components/ui";
import type { Terms } from "@/lib/domain/terms/terms";
import type { MessageKey } from "@/lib/i18n/keys";
import { describeTerms } from "./describe-terms";

export function TermsInWords({ terms }: { terms: Terms }): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const groups = describeTerms(terms, {
    say: (key, values) => t(key as MessageKey, values),
    list: (items) => format.list(items, { style: "narrow" }),
  });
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
