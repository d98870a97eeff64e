import { getLocale } from "next-intl/server";
import type { ReactNode } from "react";
import type { Actor } from "@/lib/domain/platform/actor";
import { getInbox } from "@/lib/server/work/inbox/get-inbox";
import { wordedInbox } from "@/lib/server/work/inbox/worded-inbox";
import { WorkGroupCard } from "./work-group";

/** An auditor has no home page and no bell, so is told where they land. */
export async function AuditorNews({ actor }: { actor: Actor }): Promise<ReactNode> {
  const items = wordedInbox(await getInbox(actor), await getLocale()).items.filter(({ group }) => group === "cash");
  return items.length > 0 && <WorkGroupCard group="cash" items={items} />;
}
