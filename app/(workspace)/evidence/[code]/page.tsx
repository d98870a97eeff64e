import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CheckpointCard, KeyCard } from "@/components/audit/evidence/checkpoint-card";
import { IntegrityCard } from "@/components/audit/evidence/integrity-card";
import { PeriodForm } from "@/components/audit/evidence/period-form";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Card, Page, Pager, Split } from "@/components/kit/ui";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import { checkpointFilterSchema, listCheckpoints, LOG_CHOICES } from "@/lib/server/audit/evidence/checkpoints";
import { getVerifierKeys } from "@/lib/server/audit/evidence/verifier-keys";
import { listChecks } from "@/lib/server/audit/integrity/list-checks";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { findFund } from "@/lib/server/platform/access/funds";
import { daysOf, reachOf } from "@/lib/server/platform/access/grants";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { now } from "@/lib/server/platform/runtime";

export default async function FundEvidencePage({ params, searchParams }: RouteProps<"code">): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const { id, code, name } = await orNotFound(findFund(actor, (await params).code));
  const filter = checkpointFilterSchema.safeParse(await searchParams).data ?? notFound();
  const [t, checkpoints, checks, keys] = await Promise.all([
    getTranslations("evidence"),
    listCheckpoints(actor, code, filter),
    listChecks(actor, code),
    getVerifierKeys(),
  ]);
  const aside = (
    <>
      <KeyCard keys={keys} />
      <IntegrityCard code={code} checks={checks.items} />
    </>
  );
  return (
    <Page
      title={name}
      badge={<span className="text-muted">{code}</span>}
      back={{ href: "/evidence", label: t("title") }}
    >
      <Split aside={aside}>
        <Card title={t("fundFile")}>
          <p className="text-muted">{t("fundProves")}</p>
          <PeriodForm code={code} today={beijingDate(now())} granted={(await reachOf(actor, id)).map(daysOf)} />
        </Card>
        <CheckpointCard code={code} log={filter.log} logs={LOG_CHOICES} checkpoints={checkpoints.items} />
        <Pager next={checkpoints.nextCursor} />
      </Split>
    </Page>
  );
}
