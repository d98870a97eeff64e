import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Status } from "@/lib/domain/platform/instruction-statuses";

export const TONES = {
  neutral: "bg-[#eceef2] text-muted",
  info: "bg-info-soft text-info",
  accent: "bg-accent-soft text-accent",
  success: "bg-success-soft text-success",
  warning: "bg-warning-soft text-warning",
  danger: "bg-danger-soft text-danger",
};

export type Tone = keyof typeof TONES;

interface BadgeProps {
  tone?: Tone;
  dot?: boolean;
  className?: string;
  children: ReactNode;
}

export function Badge({ tone = "neutral", dot, className, children }: BadgeProps): ReactNode {
  return (
    <span
      className={clsx(
        "inline-flex items-center gap-1 rounded px-1.5 py-px text-xs font-medium whitespace-nowrap [&_svg]:size-3",
        TONES[tone],
        className,
      )}
    >
      {dot && <span aria-hidden className="size-1.5 rounded-full bg-current" />}
      {children}
    </span>
  );
}

// Bronze is with the manager, blue with the custodian, amber held up.
const STATUS_TONES: Record<Status, Tone> = {
  DRAFT: "neutral",
  PENDING_CHECK: "accent",
  PENDING_SIGN: "accent",
  RECEIVED: "info",
  PROCESSING: "info",
  REVIEWED: "info",
  SUSPENDED: "warning",
  AWAITING_FUNDS: "warning",
  PAYING: "info",
  EXECUTED: "success",
  FAILED: "danger",
  BOUNCED: "danger",
  REJECTED: "danger",
  CANCELLED: "neutral",
};

export function StatusBadge({ status }: { status: Status }): ReactNode {
  const t = useTranslations("status");
  return (
    <Badge tone={STATUS_TONES[status]} dot>
      {t(status)}
    </Badge>
  );
}
