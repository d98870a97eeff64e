import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Alert, Card, DescriptionList, formatMoment, Page } from "@/components/kit/ui";
import { AcceptDates, PoolBadges } from "@/components/supervision/facts/pool-pieces";
import { CUSTODY_STAFF, hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { getPool } from "@/lib/server/supervision/facts/list-pools";

export const generateMetadata = titled("pools.title");

export default async function PoolPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor(...PARTIES);
  const [t, pool] = await Promise.all([getTranslations(), orNotFound(getPool(actor, (await params).id))]);
  const isFirst = pool.added === pool.size && pool.removed === 0;
  const lists = { added: isFirst ? [] : pool.addedCodes, removed: pool.removedCodes, all: pool.codes };
  return (
    <Page
      title={`${pool.fundName} · ${t(`pools.kinds.${pool.kind}`)}`}
      badge={<PoolBadges pool={pool} />}
      back={{ href: "/facts/pools", label: t("pools.title") }}
      actions={hasRole(actor, ...CUSTODY_STAFF) && <AcceptDates pools={[pool]} />}
    >
      {pool.askedFrom && <Alert tone="warning">{t("pools.asksHint")}</Alert>}
      <Card>
        <DescriptionList
          columns={4}
          items={[
            { label: t("facts.effectiveFrom"), value: pool.effectiveFrom },
            { label: t("facts.source"), value: pool.source },
            { label: t("facts.enteredBy"), value: `${pool.enteredBy} ${formatMoment(pool.enteredAt)}` },
            pool.reason !== null && { label: t("pools.reason"), value: pool.reason },
          ]}
        />
      </Card>
      {(["added", "removed", "all"] as const)
        .filter((part) => lists[part].length > 0)
        .map((part) => (
          <Card key={part} title={t(`pools.${part}`, { count: lists[part].length })}>
            <p className="font-mono leading-7 [word-spacing:1em]">{lists[part].join(" ")}</p>
          </Card>
        ))}
    </Page>
  );
}
