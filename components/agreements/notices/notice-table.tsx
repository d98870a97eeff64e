import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, badgeFor, Moment, Sub, Table, Tabs, TextLink } from "@/components/kit/ui";
import type { ListedNotice } from "@/lib/server/agreements/notices/list-notices";
import type { DatedNotice } from "@/lib/server/agreements/notices/standings";

export const NoticeBadge = badgeFor("notices.status", {
  proposed: "warning",
  confirmed: "success",
  declined: "danger",
  withdrawn: "neutral",
  upcoming: "info",
  inForce: "success",
  replaced: "neutral",
});

/** A notice's number, leading to it, above the moment from which it counts. */
export function NoticeSince({ notice }: { notice: DatedNotice }): ReactNode {
  const t = useTranslations("notices");
  return (
    <>
      <TextLink href={`/notices/${notice.id}`}>{notice.number}</TextLink>
      <Sub>{t.rich("since", { at: () => <Moment value={notice.effectiveAt} /> })}</Sub>
    </>
  );
}

const CODES_SHOWN = 5;

export function NoticeTabs(): ReactNode {
  const t = useTranslations("notices");
  return (
    <Tabs
      label={t("title")}
      tabs={[
        { href: "/notices", label: t("byFund") },
        { href: "/notices/history", label: t("history") },
      ]}
    />
  );
}

export function NoticeTable({
  label,
  notices,
  today,
}: {
  label: string;
  notices: ListedNotice[];
  today: string;
}): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const decided = notices.some((notice) => notice.decidedAt);

  function funds({ fundCodes }: ListedNotice): string {
    const codes = format.list(fundCodes.slice(0, CODES_SHOWN), { style: "narrow" });
    return fundCodes.length > CODES_SHOWN ? t("notices.manyFunds", { codes, count: fundCodes.length }) : codes;
  }

  function notes({ shortNotice, originalDueDate: date }: ListedNotice): ReactNode {
    return (
      <div className="flex flex-wrap gap-1">
        {shortNotice && <Badge tone="warning">{t("notices.shortNotice")}</Badge>}
        {date && (
          <Badge tone={date < today ? "danger" : "info"}>
            {t(date < today ? "notices.originalOverdue" : "notices.originalDueBy", { date })}
          </Badge>
        )}
      </div>
    );
  }

  return (
    <Table
      label={label}
      rows={notices}
      rowHref={(notice) => `/notices/${notice.id}`}
      empty={t("notices.empty")}
      columns={[
        { header: t("notices.number"), nowrap: true, cell: (notice) => notice.number },
        { header: t("common.status"), cell: (notice) => <NoticeBadge status={notice.status} /> },
        { header: t("notices.funds"), cell: funds },
        { header: t("notices.receivedAt"), cell: (notice) => <Moment value={notice.proposedAt} /> },
        decided && { header: t("notices.decidedAt"), cell: (notice) => <Moment value={notice.decidedAt} /> },
        decided && { header: t("notices.notes"), cell: notes },
      ]}
    />
  );
}
