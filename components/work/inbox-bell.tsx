import clsx from "clsx";
import { Bell } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/kit/ui/link";
import type { Inbox } from "@/lib/server/work/inbox/get-inbox";

export function InboxBell({ inbox: { count, items } }: { inbox: Inbox }): ReactNode {
  const t = useTranslations("inbox");
  const urgent = items.some(({ urgency }) => urgency);
  const label = t(urgent ? "bellUrgent" : "bell", { count });
  return (
    <Link
      href="/"
      title={label}
      aria-label={label}
      className="flex h-7 items-center gap-1 rounded px-2 hover:bg-canvas"
    >
      <Bell className="text-muted" />
      <span
        data-testid="inbox-count"
        className={clsx(
          "min-w-4.5 rounded-full px-1.5 text-center text-xs font-medium tabular-nums",
          urgent ? "bg-danger text-white" : count > 0 ? "bg-primary text-white" : "bg-ink/7",
        )}
      >
        {count}
      </span>
    </Link>
  );
}
