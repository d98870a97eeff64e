import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Alert, LinkButton } from "@/components/kit/ui";
import type { Actor } from "@/lib/domain/platform/actor";
import { countPapers } from "@/lib/server/instructions/paper/list-papers";

/** A paper that awaits its second person is in no list of instructions yet, and its deadline is running. */
export async function PapersWaiting({ actor }: { actor: Actor }): Promise<ReactNode> {
  const [t, count] = await Promise.all([getTranslations(), countPapers(actor, { view: "waiting" })]);
  if (count === 0) return null;
  return (
    <Alert
      tone="warning"
      action={
        <LinkButton size="sm" href="/paper?view=waiting">
          {t("paper.seeWaiting")}
        </LinkButton>
      }
    >
      {t("paper.waiting", { count })}
    </Alert>
  );
}
