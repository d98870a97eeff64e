"use client";

import { ChevronRight, ChevronsLeft } from "lucide-react";
import { usePathname, useSearchParams } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkButton } from "./button";

interface PagerProps {
  /** The cursor of the following page, if there is one. */
  next: string | number | null | undefined;
  param?: string;
  /** A summary shown at the left, such as a count. */
  children?: ReactNode;
}

export function Pager({ next, param = "cursor", children }: PagerProps): ReactNode {
  const t = useTranslations("ui");
  const pathname = usePathname();
  const query = useSearchParams();
  const hasNext = next !== null && next !== undefined;
  if (!hasNext && !query.has(param) && !children) return null;

  function hrefAt(cursor?: string): string {
    const params = new URLSearchParams(query);
    if (cursor === undefined) params.delete(param);
    else params.set(param, cursor);
    return params.size ? `${pathname}?${params}` : pathname;
  }

  return (
    <nav aria-label={t("pages")} className="flex items-center gap-2 print:hidden">
      <div className="flex-1 text-muted">{children}</div>
      {query.has(param) && (
        <LinkButton href={hrefAt()} icon={<ChevronsLeft />}>
          {t("firstPage")}
        </LinkButton>
      )}
      {hasNext && (
        <LinkButton href={hrefAt(String(next))} rel="next">
          {t("nextPage")}
          <ChevronRight />
        </LinkButton>
      )}
    </nav>
  );
}
