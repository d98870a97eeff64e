"use client";

import { ChevronRight, ChevronsLeft } from "lucide-react";
import { usePathname, useSearchParams } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkButton } from "./button";

interface PagerProps {
  /** The cursor of the following page, if there is one. */
  next: string | number | null | undefined;
  /** A summary shown at the left, such as a count. */
  children?: ReactNode;
}

export function Pager({ next, children }: PagerProps): ReactNode {
  const t = useTranslations("ui");
  const pathname = usePathname();
  const query = useSearchParams();
  const hasNext = next !== null && next !== undefined;
  if (!hasNext && !query.has("cursor") && !children) return null;

  function hrefAt(cursor?: string): string {
    const params = new URLSearchParams(query);
    if (cursor === undefined) params.delete("cursor");
    else params.set("cursor", cursor);
    return params.size ? `${pathname}?${params}` : pathname;
  }

  return (
    <nav aria-label={t("pages")} className="flex items-center gap-2 print:hidden">
      <div className="flex-1 text-muted">{children}</div>
      {query.has("cursor") && (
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
