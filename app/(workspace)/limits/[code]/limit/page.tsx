import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Alert, Page, Pager } from "@/components/kit/ui";
import { LimitStateBadge } from "@/components/supervision/board/badges";
import { GroupTable, LineTable } from "@/components/supervision/board/group-tables";
import { LimitCard } from "@/components/supervision/board/limit-card";
import { nameLimit } from "@/lib/domain/agreements/limits/describe-limit";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { shortTitleOf } from "@/lib/domain/platform/short-name";
import { fundLimitsPath, limitPath } from "@/lib/domain/supervision/runs/paths";
import type { MessageKey } from "@/lib/i18n/keys";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { getLimitGroups, limitGroupsQuerySchema } from "@/lib/server/supervision/board/get-limit-groups";

export const generateMetadata = titled("limitBoard.title");

export default async function LimitPage({ params, searchParams }: RouteProps<"code">): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const query = limitGroupsQuerySchema.safeParse(await searchParams).data ?? notFound();
  const [t, view] = await Promise.all([
    getTranslations(),
    orNotFound(getLimitGroups(actor, (await params).code, query)),
  ]);
  const { fundCode, fundName, limit, date, version } = view;
  const address = { date, version: query.version, side: query.side };
  return (
    <Page
      title={nameLimit(limit, (key, values) => t(key as MessageKey, values))}
      description={`${date} · ${t("limitBoard.inputs.termsVersion", { version })} · ${t(`limitBoard.description.${view.side}`)}`}
      badge={<LimitStateBadge status={view.state} />}
      back={{ href: fundLimitsPath(fundCode, address), label: shortTitleOf({ code: fundCode, name: fundName }) }}
    >
      {!view.isLatest && <Alert tone="warning">{t("limitBoard.superseded")}</Alert>}
      <LimitCard view={view} isParty={sideOf(actor) !== null} />
      <div className="grid items-start gap-3 xl:grid-cols-[6fr_5fr]">
        <div className="flex min-w-0 flex-col gap-3">
          <GroupTable
            view={view}
            hrefOf={(group) => `${limitPath(fundCode, limit.id, { ...address, group, cursor: query.cursor })}#lines`}
          />
          <Pager next={view.nextCursor} />
        </div>
        {view.group && (
          <div id="lines" className="min-w-0 scroll-mt-28">
            <LineTable view={view} />
          </div>
        )}
      </div>
    </Page>
  );
}
