import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Card, DecisionBar, DescriptionList, Page, Split, TextLink } from "@/components/kit/ui";
import { BreachActions } from "@/components/supervision/breaches/breach-actions";
import { BreachDays } from "@/components/supervision/breaches/breach-days";
import { BreachBadges } from "@/components/supervision/breaches/breach-pieces";
import { BreachFigures, BreachStanding, NextStep } from "@/components/supervision/breaches/breach-standing";
import { BreachTimeline } from "@/components/supervision/breaches/breach-timeline";
import { nameLimit, type Say } from "@/lib/domain/agreements/limits/describe-limit";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { fundLimitsPath } from "@/lib/domain/supervision/runs/paths";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { getBreach } from "@/lib/server/supervision/breaches/breach-history";

export const generateMetadata = titled("breaches.one");

export default async function BreachPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const breach = await orNotFound(getBreach(actor, (await params).id));
  const { fundCode, limit, first, letter, end, reportedOn } = breach;
  const facts = [
    { label: t("breaches.number"), value: breach.number },
    {
      label: t("common.fund"),
      value: <TextLink href={fundLimitsPath(fundCode)}>{`${fundCode} ${breach.fundName}`}</TextLink>,
    },
    { label: t("letters.clause"), value: limit.clause },
    { label: t("breaches.since"), value: first.date },
    end && { label: t("breaches.endedOn"), value: end.on },
    letter && {
      label: t("breaches.letter"),
      value: <TextLink href={`/letters/${letter.id}`}>{letter.number}</TextLink>,
    },
    letter?.status === "awaiting-reply" && { label: t("letters.replyBy"), value: letter.replyBy },
    reportedOn !== null && { label: t("letters.reportedOn"), value: reportedOn },
  ];
  return (
    <Page
      title={[nameLimit(limit, t as Say), first.name].filter(Boolean).join(" · ")}
      back={{ href: "/breaches", label: t("breaches.title") }}
      badge={<BreachBadges breach={breach} />}
      actions={
        breach.actions.length > 0 && (
          <DecisionBar>
            <BreachActions breaches={[breach]} />
          </DecisionBar>
        )
      }
    >
      <NextStep breach={breach} />
      <Split
        aside={
          <Card>
            <DescriptionList items={facts} />
          </Card>
        }
      >
        <BreachFigures breach={breach} />
        <BreachStanding breach={breach} />
        <Card title={t("breaches.timeline")}>
          <BreachTimeline breach={breach} />
        </Card>
        <BreachDays breach={breach} />
      </Split>
    </Page>
  );
}
