import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, Link, Moment, Sub } from "@/components/kit/ui";
import type { NoticeStatus } from "@/lib/domain/agreements/notices/notice";
import type { Standing } from "@/lib/domain/agreements/notices/take-effect";
import type { DatedNotice } from "@/lib/server/agreements/notices/standings";

const TONES = {
  proposed: "warning",
  confirmed: "success",
  declined: "danger",
  withdrawn: "neutral",
  upcoming: "info",
  inForce: "success",
  replaced: "neutral",
} as const;

export function NoticeBadge({ status }: { status: NoticeStatus | Standing }): ReactNode {
  const t = useTranslations("notices.status");
  return (
    <Badge tone={TONES[status]} dot>
      {t(status)}
    </Badge>
  );
}

/** A notice's number, leading to it, above the moment from which it counts. */
export function NoticeSince({ notice }: { notice: DatedNotice }): ReactNode {
  const t = useTranslations("notices");
  return (
    <>
      <Link href={`/notices/${notice.id}`} className="link">
        {notice.number}
      </Link>
      <Sub>{t.rich("since", { at: () => <Moment value={notice.effectiveAt} /> })}</Sub>
    </>
  );
}
