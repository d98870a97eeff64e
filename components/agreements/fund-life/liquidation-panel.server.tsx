import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Alert, Amount, Badge, TableCard } from "@/components/kit/ui";
import { isOutstanding } from "@/lib/domain/agreements/fund-life/claims";
import { LIQUIDATION_CLAIMS } from "@/lib/domain/agreements/fund-life/kinds";
import { type Actor, hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { type MessageKey, proposalMessage } from "@/lib/i18n/keys";
import { matterWords } from "@/lib/i18n/matter-words";
import { getLiquidation } from "@/lib/server/agreements/fund-life/get-liquidation";
import type { Course } from "@/lib/server/agreements/matters/list-matters";

/** A liquidation's dates, who has been paid, and what keeps the fund from closing. */
export async function LiquidationPanel({ actor, course }: { actor: Actor; course: Course }): Promise<ReactNode> {
  const t = await getTranslations();
  const view = hasRole(actor, ...PARTIES) && (await getLiquidation(actor, course.matters[0]?.id ?? ""));
  if (!view) return null;
  const { today, timetable, claims, obstacles } = view;
  const words = matterWords(t, LIQUIDATION_CLAIMS.name);
  return (
    <>
      <TableCard
        title={t("fundLife.timetable")}
        rows={timetable}
        rowKey={({ kind }) => kind}
        columns={[
          { header: t("fundLife.step"), cell: ({ kind }) => t(proposalMessage(kind, "name")) },
          { header: t("fundLife.dueOn"), nowrap: true, cell: ({ dueOn }) => dueOn ?? "—" },
          {
            header: t("fundLife.doneOn"),
            cell: ({ dueOn, doneOn }) => (
              <>
                {doneOn ?? "—"}{" "}
                {dueOn && dueOn < (doneOn ?? today) && <Badge tone="danger">{t("fundLife.overdue")}</Badge>}
              </>
            ),
          },
        ]}
      />
      {claims.length > 0 && (
        <TableCard
          title={t("fundLife.order")}
          rows={claims}
          columns={[
            { header: words.field("rank"), cell: ({ claim }) => words.option("rank", claim.rank) },
            { header: words.field("payee"), cell: ({ claim }) => claim.payee, sub: ({ claim }) => claim.account },
            {
              header: t("fundLife.owed"),
              numeric: true,
              cell: ({ claim: { currency }, owed }) =>
                owed === null ? t("fundLife.rest") : <Amount value={toDecimal(owed, currency)} currency={currency} />,
            },
            {
              header: t("fundLife.paid"),
              numeric: true,
              cell: ({ claim: { currency }, paid }) => <Amount value={toDecimal(paid, currency)} currency={currency} />,
            },
            {
              header: t("common.status"),
              cell: (standing) =>
                standing.owed !== null &&
                (isOutstanding(standing) ? (
                  <Badge tone="warning">{t("fundLife.unpaid")}</Badge>
                ) : (
                  <Badge tone="success">{t("fundLife.settled")}</Badge>
                )),
            },
          ]}
        />
      )}
      {obstacles.length > 0 && (
        <Alert title={t("fundLife.obstacles")}>
          <ul className="list-disc pl-4">
            {obstacles.map(({ code, details }, place) => (
              <li key={place}>{t(`refusals.${code}` as MessageKey, details.params as never)}</li>
            ))}
          </ul>
        </Alert>
      )}
    </>
  );
}
