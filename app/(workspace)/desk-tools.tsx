import type { ReactNode } from "react";
import { InboxBell } from "@/components/inbox/inbox-bell";
import { KeyboardHelp } from "@/components/keyboard/keyboard-help";
import { QuickSearch } from "@/components/keyboard/quick-search";
import { LiveRefresh } from "@/components/live/live-refresh";
import { type Actor, FUND_READERS, hasDuty } from "@/lib/domain/people/actor";
import { currentInbox } from "@/lib/server/inbox/current-inbox";
import { liveMark } from "@/lib/server/live/changes";

/** What the top bar offers on every screen. An auditor's screens are not live, as their views are on the record. */
export async function DeskTools({ actor }: { actor: Actor }): Promise<ReactNode> {
  const mark = hasDuty(actor, "manager", "custodian") ? await liveMark(actor) : null;
  return (
    <>
      {mark !== null && <LiveRefresh mark={mark} />}
      {hasDuty(actor, ...FUND_READERS) && (
        <>
          <QuickSearch />
          <KeyboardHelp />
        </>
      )}
      <InboxBell inbox={await currentInbox(actor)} />
    </>
  );
}
