"use client";

import { Layers, Play } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useLiveRows } from "@/components/instructions/list/use-live-rows";
import { KEYS } from "@/components/kit/keyboard/keys";
import { LinkButton } from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import type { RowPage } from "@/lib/domain/instructions/patch-list";

interface QueueButtonsProps {
  page: RowPage;
  /** The filters that go along to its first instruction. A list that is no queue has none. */
  query?: Record<string, string>;
  batch?: string;
}

/** The two ways to work a list. */
export function QueueButtons({ page, query, batch }: QueueButtonsProps): ReactNode {
  const t = useTranslations();
  const [first] = useLiveRows(page);
  return (
    <>
      {batch && (
        <LinkButton href={batch} icon={<Layers />} aria-keyshortcuts={KEYS.batch}>
          {t("batch.title")}
        </LinkButton>
      )}
      {first && query && (
        <LinkButton href={listHref(`/queue/${first.id}`, query)} icon={<Play />} aria-keyshortcuts={KEYS.open}>
          {t("queue.start")}
        </LinkButton>
      )}
    </>
  );
}
