import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import { LeftOutNotice } from "@/components/kit/shell/left-out-notice.server";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import {
  Badge,
  Card,
  fileUrl,
  fundColumn,
  fundFilter,
  Page,
  PagedList,
  periodFilters,
  Table,
  TextLink,
} from "@/components/kit/ui";
import { ReportTabs, thingFilter } from "@/components/supervision/due/due-pieces";
import { THINGS } from "@/lib/domain/agreements/duties/things-due";
import { versionsPath } from "@/lib/domain/supervision/due/deliveries";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { answerAddress } from "@/lib/server/platform/access/answer-address";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { archiveFilterSchema, type Filed, listArchive } from "@/lib/server/supervision/due/archive";

export const generateMetadata = titled("reports.archive.title");

function FileLink({ thing, file: { name, sha256 } }: Filed): ReactNode {
  if (THINGS[thing].kind === "register") return name;
  return (
    <a href={`${fileUrl(sha256)}?${new URLSearchParams({ name })}`} target="_blank" className="link">
      {name}
    </a>
  );
}

export default async function ArchivePage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, funds, query] = await Promise.all([getTranslations(), listOpenFunds(actor), searchParams]);
  const { answer, problems } = await answerAddress(archiveFilterSchema, query, (asked) => listArchive(actor, asked));
  const search = {
    name: "q",
    label: t("reports.archive.search"),
    type: "search" as const,
    placeholder: t("reports.archive.searchHint"),
    className: "w-56",
  };
  return (
    <Page title={t("reports.title")} description={t("reports.archive.description")}>
      <ReportTabs actor={actor} />
      <CheckedFilters
        filters={[search, fundFilter(t, funds), thingFilter(t), ...periodFilters(t)]}
        problems={problems}
      />
      {answer && (
        <>
          <LeftOutNotice actor={actor} asked={query} />
          <PagedList page={answer}>
            {(items) => (
              <Card flush>
                <Table
                  label={t("reports.archive.title")}
                  rows={items}
                  empty={t("reports.archive.none")}
                  columns={[
                    {
                      header: t("reports.thing"),
                      cell: ({ thing, matterId, fundCode, isReplaced }) => (
                        <>
                          <TextLink href={matterId ? versionsPath(matterId) : `/funds/${fundCode}`}>
                            {t(`things.${thing}`)}
                          </TextLink>{" "}
                          {isReplaced && <Badge>{t("reports.replaced")}</Badge>}
                        </>
                      ),
                      sub: ({ date, subject = "" }) => `${date} ${subject}`,
                    },
                    fundColumn(t),
                    {
                      header: t("matters.fields.file"),
                      className: "wrap-anywhere",
                      cell: (filed) => <FileLink {...filed} />,
                    },
                    { header: t("reports.archive.filedOn"), nowrap: true, cell: ({ filedOn }) => filedOn },
                    {
                      ...{ header: t("reports.archive.keep"), nowrap: true },
                      cell: ({ keepUntil, years }) => keepUntil ?? t("reports.archive.afterEnd", { years }),
                      sub: ({ keepUntil, years }) => keepUntil && t("reports.archive.years", { years }),
                    },
                  ]}
                />
              </Card>
            )}
          </PagedList>
        </>
      )}
    </Page>
  );
}
