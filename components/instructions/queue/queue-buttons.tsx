import { Layers, Play } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { KEYS } from "@/components/kit/keyboard/keys";
import { LinkButton } from "@/components/kit/ui";

/** The two ways to work a list. Each is offered where it has an address. */
export function QueueButtons({ first, batch }: { first?: string; batch?: string }): ReactNode {
  const t = useTranslations("desk");
  return (
    <>
      {batch && (
        <LinkButton href={batch} icon={<Layers />} aria-keyshortcuts={KEYS.batch}>
          {t("batch.title")}
        </LinkButton>
      )}
      {first && (
        <LinkButton href={first} icon={<Play />} aria-keyshortcuts={KEYS.open}>
          {t("queue.start")}
        </LinkButton>
      )}
    </>
  );
}
