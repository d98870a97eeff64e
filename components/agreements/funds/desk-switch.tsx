"use client";

import { usePathname, useSearchParams } from "next/navigation";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/kit/ui";

/** Says whose funds a queue shows, and moves between one's own desks and all. Nothing for someone with no desk. */
export function DeskSwitch({ names, all }: { names: string[]; all: boolean }): ReactNode {
  const t = useTranslations("desks");
  const format = useFormatter();
  const pathname = usePathname();
  const query = new URLSearchParams(useSearchParams());
  if (names.length === 0) return null;
  query.delete("cursor");
  query.set("desk", all ? "mine" : "all");
  return (
    <span className="flex flex-wrap items-center gap-2 text-muted">
      {all ? t("showingAll") : t("showing", { names: format.list(names, { style: "narrow" }) })}
      <LinkButton size="sm" href={`${pathname}?${query}`}>
        {t(all ? "showMine" : "showAll")}
      </LinkButton>
    </span>
  );
}
