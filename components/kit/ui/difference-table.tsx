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

const kindOf = ({ before, after }: Difference): keyof typeof TONES =>
  before === null ? "added" : after === null ? "removed" : "changed";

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
          cell: (row) => <Badge tone={TONES[kindOf(row)]}>{t(kindOf(row))}</Badge>,
        },
        { header: t("before"), className: "w-1/3 text-muted", cell: (row) => row.before ?? "—" },
        { header: t("after"), cell: (row) => row.after ?? "—" },
      ]}
    />
  );
}
