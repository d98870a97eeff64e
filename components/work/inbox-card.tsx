import { ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, Card, formatMoment, Link } from "@/components/kit/ui";
import type { Inbox } from "@/lib/server/work/inbox/get-inbox";

export function InboxCard({ inbox: { count, items }, now }: { inbox: Inbox; now: Date }): ReactNode {
  const t = useTranslations();
  if (items.length === 0) return null;
  return (
    <Card flush title={t("inbox.title")} description={t("inbox.bell", { count })}>
      {/* The height cuts a row in half, which shows that the list scrolls. */}
      <ul aria-label={t("inbox.title")} className="max-h-45 divide-y overflow-y-auto">
        {items.map(({ key, text, params, href, dueAt, urgency }) => (
          <li key={key}>
            <Link
              href={href}
              className="flex items-center gap-2 px-4 py-1.5 -outline-offset-2 hover:bg-primary-soft/60"
            >
              {urgency && (
                <Badge tone={urgency === "escalation" ? "danger" : "warning"}>
                  {t(urgency === "reminder" && dueAt && dueAt < now ? "common.overdue" : `inbox.urgencies.${urgency}`)}
                </Badge>
              )}
              <span className="min-w-0 flex-1 truncate">{t(text, params)}</span>
              {dueAt && (
                <span className="text-muted tabular-nums">
                  {t("inbox.due", { moment: formatMoment(dueAt, "short") })}
                </span>
              )}
              <ChevronRight className="text-line-strong" />
            </Link>
          </li>
        ))}
      </ul>
    </Card>
  );
}
