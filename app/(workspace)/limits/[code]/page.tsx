import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Alert, formatMoment, LinkButton, Page, Tabs } from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import { FundStateBadge } from "@/components/supervision/board/badges";
import { LimitTable } from "@/components/supervision/board/limit-table";
import { NoRun } from "@/components/supervision/board/no-run";
import { RunInputs } from "@/components/supervision/board/run-inputs";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { shortNameOf } from "@/lib/domain/platform/short-name";
import { fundLimitsPath, type RunAddress } from "@/lib/domain/supervision/runs/paths";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { runQuerySchema } from "@/lib/server/supervision/board/find-run";
import { getFundLimits } from "@/lib/server/supervision/board/get-fund-limits";

export const generateMetadata = titled("limitBoard.title");

export default async function FundLimitsPage({ params, searchParams }: RouteProps<"code">): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const query = runQuerySchema.safeParse(await searchParams).data ?? notFound();
  const [t, view] = await Promise.all([
    getTranslations(),
    orNotFound(getFundLimits(actor, (await params).code, query)),
  ]);
  const { fundCode, fundName, side, sides, date, dayBefore, dayAfter, state, pending, run } = view;
  const isParty = sideOf(actor) !== null;
  const hrefOf = (address: RunAddress): string =>
    fundLimitsPath(fundCode, { date: date ?? undefined, side: query.side, ...address });
  const isSuperseded = run && run.version !== run.versions[0]?.version;
  const [idle, passing, others] = [
    run?.limits.filter((one) => one.state === "idle") ?? [],
    run?.limits.filter((one) => one.state === "pass") ?? [],
    run?.limits.filter((one) => one.state !== "idle" && one.state !== "pass") ?? [],
  ];
  const shared = { fundCode, isParty, buildUpEnds: run?.buildUpEnds ?? null, address: { ...query, date: date ?? "" } };
  return (
    <Page
      title={[shortNameOf({ name: fundName }), date].filter(Boolean).join(" · ")}
      description={`${fundCode} ${fundName} · ${t(`limitBoard.description.${side}`)}`}
      badge={<FundStateBadge status={state} />}
      back={{ href: listHref("/limits", { date: query.date }), label: t("limitBoard.title") }}
      actions={
        <>
          {dayBefore && <LinkButton href={hrefOf({ date: dayBefore })}>{t("limitBoard.dayBefore")}</LinkButton>}
          {dayAfter && <LinkButton href={hrefOf({ date: dayAfter })}>{t("limitBoard.dayAfter")}</LinkButton>}
          <LinkButton href={listHref("/breaches", { fund: fundCode })}>{t("breaches.title")}</LinkButton>
        </>
      }
    >
      {sides.length > 1 && (
        <Tabs
          label={t("limitBoard.books")}
          tabs={sides.map((one) => ({ href: hrefOf({ side: one }), label: t(`common.${one}`), active: one === side }))}
        />
      )}
      {pending && (run || pending === "error") && (
        <Alert tone={pending === "error" ? "warning" : "info"}>{t(`limitBoard.pending.${pending}`)}</Alert>
      )}
      {isSuperseded && (
        <Alert
          tone="warning"
          action={
            <LinkButton size="sm" href={hrefOf({})}>
              {t("limitBoard.seeLatest")}
            </LinkButton>
          }
        >
          {t("limitBoard.superseded")}
        </Alert>
      )}
      {run && run.versions.length > 1 && (
        <Tabs
          label={t("limitBoard.version")}
          tabs={run.versions.map(({ version, judgedAt }, place) => ({
            href: hrefOf({ version: place === 0 ? undefined : version }),
            label: t("limitBoard.versionAt", { version, at: formatMoment(judgedAt, "short") }),
            active: version === run.version,
          }))}
        />
      )}
      <LimitTable title={t("limitBoard.attention")} rows={others} {...shared} />
      {run ? <RunInputs run={run} /> : <NoRun view={view} isParty={isParty} />}
      <LimitTable title={t("limitBoard.passing", { count: passing.length })} rows={passing} {...shared} />
      <LimitTable title={t("limitBoard.idle", { count: idle.length })} rows={idle} {...shared} />
    </Page>
  );
}
