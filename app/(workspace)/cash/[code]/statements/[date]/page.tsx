import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { dayPath } from "@/components/cash/paths";
import { DayActions } from "@/components/cash/statements/day-actions";
import { BreakTable, DayBadge, DayFigures, SignOffs } from "@/components/cash/statements/day-sheet";
import { LineTable } from "@/components/instructions/bank/statement-line-table";
import { PrintButton } from "@/components/kit/files/print-button";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Alert, Card, Pager, TextLink } from "@/components/kit/ui";
import { keyIn } from "@/lib/domain/cash/naming";
import { boardPath } from "@/lib/domain/cash/statements/board";
import { MANAGER_SIGNERS, unexplainedLines } from "@/lib/domain/cash/statements/day";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { isRefusal } from "@/lib/domain/platform/refusal";
import { addDays } from "@/lib/domain/platform/time";
import { dayQuerySchema, getDay } from "@/lib/server/cash/statements/get-day";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export default async function DayPage({ params, searchParams }: RouteProps<"code" | "date">): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations("statements");
  const { data: query } = dayQuerySchema.safeParse(await searchParams);
  const day = await getDay(actor, await params, query ?? notFound()).catch((error: unknown) => {
    if (isRefusal(error)) notFound();
    throw error;
  });
  const { content, status, signOffs, lines } = day;
  const { installation, fundCode, currency, date } = content;
  const place = { installation, fundCode, ...keyIn(content) };
  const staff = hasRole(actor, "clerk", "approver") ? { place, isClerk: hasRole(actor, "clerk") } : undefined;
  const side = staff ? "custodian" : hasRole(actor, ...MANAGER_SIGNERS) && "manager";
  const unexplained = unexplainedLines(content);
  return (
    <>
      <Card
        title={
          <>
            {t("sheet", { date, currency })} <DayBadge status={status} />
          </>
        }
        description={
          <span className="flex gap-3">
            <TextLink href={dayPath(place, addDays(date, -1))}>{t("dayBefore")}</TextLink>
            <TextLink href={boardPath(date)}>{t("allAccounts")}</TextLink>
          </span>
        }
        actions={
          <>
            <PrintButton
              list="reconciliations"
              size="sm"
              filter={{ fund: fundCode, account: day.account, from: date, to: date }}
            />
            {side && <DayActions day={day} side={side} />}
          </>
        }
      >
        {status === "changed" && <Alert tone="warning">{t("changedHint")}</Alert>}
        {staff && unexplained > 0 && <Alert tone="warning">{t("unexplained", { count: unexplained })}</Alert>}
        <DayFigures content={content} />
        {content.breaks.length > 0 && <BreakTable content={content} />}
        {signOffs.length > 0 && <SignOffs signOffs={signOffs} />}
      </Card>
      <Card flush title={t("lines")}>
        <LineTable label={t("lines")} lines={lines} fundCode={fundCode} staff={staff} />
      </Card>
      <Pager next={day.nextCursor} />
    </>
  );
}
