"use client";

import { BellOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ProblemAlert, useSubmit } from "@/components/kit/api";
import { useBusinessNow } from "@/components/kit/shell/business-clock";
import { Badge, Button, Card, formatMoment, Link, LinkButton } from "@/components/kit/ui";
import type { WorkGroup } from "@/lib/domain/work/work-item";
import type { WordedInbox } from "@/lib/server/work/inbox/worded-inbox";

const FIRST_SHOWN = 4;

/** One kind of work, most urgent first. */
export function WorkGroupCard({ group, items }: { group: WorkGroup; items: WordedInbox["items"] }): ReactNode {
  const t = useTranslations();
  const now = useBusinessNow();
  const [open, setOpen] = useState(false);
  const { submit, pending, problem } = useSubmit();
  const dismiss = (keys: string[]): void =>
    void submit((api) => api.post("/inbox/dismiss", { keys }), { amends: true });
  const title = t(`home.groups.${group}`);
  const shown = open ? items : items.slice(0, FIRST_SHOWN);
  const dismissible = shown.flatMap(({ key, dismissible }) => (dismissible ? key : []));
  const actions = (
    <>
      {group === "confirm" && items.some(({ dismissible }) => !dismissible) && (
        <LinkButton size="sm" href="/proposals">
          {t("home.confirmMany")}
        </LinkButton>
      )}
      {open && dismissible.length > 1 && (
        <Button size="sm" title={t("home.dismissHint")} disabled={pending} onClick={() => dismiss(dismissible)}>
          {t("home.dismissAll", { count: dismissible.length })}
        </Button>
      )}
      {items.length > FIRST_SHOWN && (
        <Button size="sm" variant="ghost" aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? t("home.fewer") : t("home.more", { count: items.length - FIRST_SHOWN })}
        </Button>
      )}
    </>
  );
  return (
    <Card flush title={title} description={t("home.items", { count: items.length })} actions={actions}>
      <ProblemAlert problem={problem} />
      <ul aria-label={title} className="divide-y">
        {shown.map(({ key, message, href, dueAt, alarm, dismissible }) => (
          <li key={key} className="flex items-center gap-1 hover:bg-primary-soft/60">
            <Link
              href={href}
              className="flex min-w-0 flex-1 items-center gap-x-2 px-4 py-1.5 -outline-offset-2 max-sm:flex-wrap"
            >
              {alarm && (
                <Badge tone={alarm === "escalation" ? "danger" : "warning"}>
                  {t(dueAt && new Date(dueAt) < now ? "common.overdue" : `inbox.urgencies.${alarm}`)}
                </Badge>
              )}
              <span
                title={message}
                className="min-w-0 flex-1 wrap-anywhere max-sm:order-1 max-sm:basis-full sm:line-clamp-2"
              >
                {message}
              </span>
              {dueAt && (
                <span className="whitespace-nowrap text-muted tabular-nums">
                  {t("inbox.due", { moment: formatMoment(dueAt, "short") })}
                </span>
              )}
            </Link>
            {dismissible && (
              <Button
                size="sm"
                variant="ghost"
                className="mr-2"
                icon={<BellOff />}
                title={t("home.dismissHint")}
                disabled={pending}
                onClick={() => dismiss([key])}
              >
                <span className="max-sm:sr-only">{t("home.dismiss")}</span>
              </Button>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
