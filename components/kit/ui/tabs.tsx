"use client";

import clsx from "clsx";
import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { closestLink } from "./closest-link";
import { Link } from "./link";

interface Tab {
  href: string;
  label: ReactNode;
  count?: number;
  /** Left out, the tab that best matches the address is the current one. */
  active?: boolean;
}

export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }): ReactNode {
  const closest = closestLink(
    tabs.map((tab) => tab.href),
    usePathname(),
    useSearchParams(),
  );
  return (
    <nav aria-label={label} className="flex flex-wrap gap-x-5 border-b border-line-strong/60 print:hidden">
      {tabs.map(({ href, label, count, active = href === closest }) => (
        <Link
          key={href}
          href={href}
          aria-current={active ? "page" : undefined}
          className={clsx(
            "-mb-px flex h-8 items-center gap-1.5 border-b-2 px-0.5 whitespace-nowrap",
            active ? "border-accent font-semibold text-ink" : "border-transparent text-muted hover:text-ink",
          )}
        >
          {label}
          {count !== undefined && <span className="rounded-full bg-ink/7 px-1.5 text-xs tabular-nums">{count}</span>}
        </Link>
      ))}
    </nav>
  );
}
