import clsx from "clsx";
import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "./link";

const VALUE_TONES = { neutral: "text-ink", success: "text-success", warning: "text-warning", danger: "text-danger" };

interface StatProps {
  label: ReactNode;
  value: ReactNode;
  hint?: ReactNode;
  href?: string;
  tone?: keyof typeof VALUE_TONES;
}

export function Stat({ label, value, hint, href, tone = "neutral" }: StatProps): ReactNode {
  const tile = "block min-w-0 rounded-md border bg-surface px-3 py-2.5 sm:px-4";
  const content = (
    <>
      <span className="flex items-center justify-between gap-2 text-muted">
        {label}
        {href && <ChevronRight className="text-line-strong" />}
      </span>
      <span
        className={clsx(
          "block text-base leading-8 font-semibold tabular-nums sm:text-xl",
          value === 0 ? "text-muted" : VALUE_TONES[tone],
        )}
      >
        {value}
      </span>
      {hint && <span className="block text-xs text-muted">{hint}</span>}
    </>
  );
  return href ? (
    <Link href={href} className={clsx(tile, "transition-colors hover:border-primary")}>
      {content}
    </Link>
  ) : (
    <div className={tile}>{content}</div>
  );
}

export function Stats({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-[repeat(auto-fit,minmax(9rem,1fr))] gap-3">{children}</div>;
}
