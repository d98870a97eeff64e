import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { BeginMenu } from "@/components/agreements/matters/begin-menu";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import { ProposalBadge, WhoAndWhen } from "@/components/kit/proposals/proposal-pieces";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { fundFilter, optionsOf, Page, PagedList, TableCard, TextLink } from "@/components/kit/ui";
import { MATTER, matterPath } from "@/lib/domain/agreements/matters/matter";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { DECISIONS, statusAfter } from "@/lib/domain/platform/proposal";
import { shortNameOf } from "@/lib/domain/platform/short-name";
import { proposalMessage } from "@/lib/i18n/keys";
import {
  kindsToBegin,
  listMatters,
  matterDefinitions,
  matterFilterSchema,
} from "@/lib/server/agreements/matters/list-matters";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { answerAddress } from "@/lib/server/platform/access/answer-address";
import { listOpenFunds } from "@/lib/server/platform/access/funds";

export const generateMetadata = titled("matters.title");

export default async function MattersPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, funds, query] = await Promise.all([getTranslations(), listOpenFunds(actor), searchParams]);
  // Things due have a page of their own.
  const kinds = matterDefinitions().filter(({ family }) => family !== "due");
  const { answer, problems } = await answerAddress(matterFilterSchema, query, (asked) =>
    listMatters(actor, asked, kinds),
  );
  const nameOf = (kind: string): string => t(proposalMessage(kind, "name"));
  const statuses = (["pending", ...DECISIONS] as const).map((step) => ({
    value: statusAfter(MATTER, step),
    label: t(`proposals.statuses.${step}`),
  }));
  const filters = [
    fundFilter(t, funds),
    {
      ...{ name: "family", label: t("matters.family") },
      options: optionsOf([...new Set(kinds.map(({ family }) => family))], (family) => t(`matters.families.${family}`)),
    },
    { name: "kind", label: t("common.type"), options: kinds.map(({ name }) => ({ value: name, label: nameOf(name) })) },
    { name: "status", label: t("common.status"), options: statuses },
  ];
  const begun = kindsToBegin(actor).filter(({ family }) => family !== "due");
  return (
    <Page
      title={t("matters.title")}
      description={t("matters.description")}
      actions={
        <BeginMenu kinds={begun.map(({ name }) => name)} fund={matterFilterSchema.safeParse(query).data?.fund} />
      }
    >
      <CheckedFilters filters={filters} problems={problems} />
      {answer && (
        <PagedList page={answer}>
          {(rows) => (
            <TableCard
              title={t("matters.title")}
              rows={rows}
              rowKey={({ id }) => id}
              empty={t("matters.none")}
              columns={[
                {
                  header: t("matters.one"),
                  cell: ({ id, content }) => <TextLink href={matterPath(id)}>{nameOf(content.kind)}</TextLink>,
                  sub: ({ content }) => content.title,
                },
                {
                  header: t("common.fund"),
                  cell: ({ content }) => shortNameOf({ name: content.fundName }),
                  sub: ({ content }) => content.fundCode,
                },
                { header: t("common.status"), cell: ({ status }) => <ProposalBadge rules={MATTER} status={status} /> },
                { header: t("proposals.proposedBy"), cell: ({ proposed }) => <WhoAndWhen {...proposed} /> },
                {
                  header: t("proposals.decidedBy"),
                  cell: ({ decided }) => decided && <WhoAndWhen by={decided.by} at={decided.at} />,
                },
              ]}
            />
          )}
        </PagedList>
      )}
    </Page>
  );
}
