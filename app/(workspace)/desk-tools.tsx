import type { ReactNode } from "react";
import { InboxBell } from "@/components/inbox/inbox-bell";
import type { Actor } from "@/lib/domain/people/actor";
import { currentInbox } from "@/lib/server/inbox/current-inbox";

/** What the top bar offers on every screen. */
export async function DeskTools({ actor }: { actor: Actor }): Promise<ReactNode> {
  return <InboxBell inbox={await currentInbox(actor)} />;
}
