import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "./badge";
import { Table } from "./table";

/** A null side did not exist before, or exists no longer. */
export interface Difference {
  label: ReactNode;
  before: ReactNode;
  after: ReactNode;
}

const TONES = { added: "success", removed: "danger", changed: "warning" } as const;

export function DifferenceBadge({ before, after }: Record<"before" | "after", unknown>): ReactNode {
  const t = useTranslations("differences");
  const kind = before === null ? "added" : after === null ? "removed" : "changed";
  return <Badge tone={TONES[kind]}>{t(kind)}</Badge>;
}

export function DifferenceTable({ rows }: { rows: Difference[] }): ReactNode {
  const t = useTranslations("differences");
  return (
    <Table
      label={t("title")}
      rows={rows}
      empty={t("none")}
      columns={[
        { header: t("item"), className: "w-1/5 font-medium", cell: (row) => row.label },
        {
          header: t("kind"),
          className: "w-16",
          cell: (row) => <DifferenceBadge {...row} />,
        },
        { header: t("before"), className: "w-1/3 text-muted", cell: (row) => row.before ?? "—" },
        { header: t("after"), cell: (row) => row.after ?? "—" },
      ]}
    />
  );
}
