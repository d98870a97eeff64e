import { getFormatter, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DeskDialog } from "@/components/agreements/funds/desk-dialog";
import { FundTabs } from "@/components/agreements/funds/fund-pieces";
import { DeleteButton } from "@/components/kit/api";
import { titled } from "@/components/kit/shell/pages";
import { Alert, Badge, EmptyState, Page, Table } from "@/components/kit/ui";
import { type CUSTODY_STAFF, hasRole } from "@/lib/domain/platform/actor";
import { listDesks } from "@/lib/server/agreements/desks/list-desks";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

const CODES_SHOWN = 12;

export const generateMetadata = titled("desks.title");

export default async function DesksPage(): Promise<ReactNode> {
  const actor = await requireActor("custodian");
  const [t, format, plan] = await Promise.all([getTranslations(), getFormatter(), listDesks(actor)]);
  const mayEdit = hasRole(actor, "custodianAdmin");
  const assigned = new Set(plan.desks.flatMap((desk) => desk.fundCodes));
  const unassigned = plan.funds.map(({ code }) => code).filter((code) => !assigned.has(code));

  function fundsIn(all: string[]): string {
    const codes = format.list(all.slice(0, CODES_SHOWN), { style: "narrow" });
    return all.length > CODES_SHOWN ? t("notices.manyFunds", { codes, count: all.length }) : codes || "—";
  }

  function staff(personIds: string[], role: (typeof CUSTODY_STAFF)[number]): ReactNode {
    const names = plan.people
      .filter(({ id, roles }) => personIds.includes(id) && roles.includes(role))
      .map(({ name }) => name);
    return names.length > 0 ? format.list(names, { style: "narrow" }) : <Badge>{t("desks.everyone")}</Badge>;
  }

  return (
    <Page title={t("funds.title")} description={t("desks.description")} actions={mayEdit && <DeskDialog plan={plan} />}>
      <FundTabs actor={actor} />
      {plan.desks.length > 0 && unassigned.length > 0 && (
        <Alert>{t("desks.unassigned", { funds: fundsIn(unassigned) })}</Alert>
      )}
      <Table
        label={t("desks.title")}
        rows={plan.desks}
        empty={<EmptyState title={t("desks.empty")} description={t("desks.emptyHint")} />}
        columns={[
          { header: t("common.name"), className: "font-medium", cell: (desk) => desk.name },
          { header: t("common.fund"), cell: (desk) => fundsIn(desk.fundCodes) },
          { header: t("desks.clerks"), cell: (desk) => staff(desk.personIds, "clerk") },
          { header: t("desks.approvers"), cell: (desk) => staff(desk.personIds, "approver") },
          mayEdit && {
            header: t("common.actions"),
            cell: ({ id, name }) => (
              <div className="flex gap-2">
                <DeskDialog plan={plan} deskId={id} />
                <DeleteButton
                  label={t("common.delete")}
                  path={`/desks/${id}`}
                  confirm={t("desks.removeHint", { name })}
                />
              </div>
            ),
          },
        ]}
      />
    </Page>
  );
}
