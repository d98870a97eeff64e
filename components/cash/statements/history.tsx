import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { dayPath } from "@/components/cash/paths";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Badge, EmptyState, fileUrl, Moment, Table } from "@/components/kit/ui";
import { Textarea } from "@/components/kit/ui/form";
import type { AccountPlace } from "@/lib/domain/cash/statements/confirmation";
import type { ReconciliationView } from "@/lib/server/cash/statements/get-reconciliation";
import { DayBadge, Difference } from "./day-sheet";

export function DayTable({ place, days }: { place: AccountPlace; days: ReconciliationView["days"] }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("statements.days")}
      rows={days}
      rowHref={({ date }) => dayPath(place, date)}
      empty={<EmptyState title={t("statements.none")} description={t("statements.noneHint")} />}
      columns={[
        { header: t("common.date"), cell: ({ date }) => date },
        { header: t("statements.bankBalance"), amount: (day) => ({ value: day.bankBalance }) },
        { header: t("statements.bookBalance"), amount: (day) => ({ value: day.bookBalance }) },
        { header: t("common.difference"), numeric: true, cell: (day) => <Difference value={day.difference} /> },
        { header: t("statements.signOff"), cell: ({ status }) => <DayBadge status={status} /> },
      ]}
    />
  );
}

export function ImportTable({
  statements,
  mayWithdraw,
}: {
  statements: ReconciliationView["statements"];
  mayWithdraw: boolean;
}): ReactNode {
  const t = useTranslations();
  const last = statements.find(({ withdrawn }) => !withdrawn);
  const withdraw = mayWithdraw && last && (
    <FormDialog
      size="sm"
      label={t("statements.withdraw")}
      description={t("statements.withdrawHint")}
      path={`/statements/${last.id}/withdraw`}
    >
      <Textarea name="reason" label={t("common.reason")} required />
    </FormDialog>
  );
  return (
    <Table
      label={t("statements.imports")}
      rows={statements}
      columns={[
        { header: t("common.time"), cell: ({ importedAt }) => <Moment value={importedAt} /> },
        {
          header: t("statements.file"),
          className: "wrap-anywhere",
          cell: ({ name, sha256 }) =>
            sha256 ? (
              <a href={fileUrl(sha256)} download={name} className="link">
                {name}
              </a>
            ) : (
              (name ?? t("statements.typedBalance"))
            ),
        },
        { header: t("statements.added"), numeric: true, cell: ({ added }) => added },
        { header: t("statements.repeated"), numeric: true, cell: ({ repeated }) => repeated },
        {
          header: t("common.status"),
          cell: (statement) => (
            <div className="flex items-center gap-2">
              <Badge>{t(statement.withdrawn ? "statements.withdrawn" : "statements.standing")}</Badge>
              {statement === last && withdraw}
            </div>
          ),
        },
      ]}
    />
  );
}
