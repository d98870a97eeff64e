import type { Side } from "@/lib/domain/platform/actor";
import { registered } from "@/lib/server/platform/registry";
import type { Write } from "@/lib/server/platform/write";
import { markDue } from "@/lib/server/supervision/runs/mark-due";

export interface EnteredDay {
  fundId: string;
  side: Side;
  date: string;
}

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    /** Runs in the write that stored a new version of each day's table or trades, which can by then be read. */
    onBooksEntered: (w: Write, days: EnteredDay[]) => Promise<void>;
  }
}

export async function followBooks(w: Write, days: EnteredDay[]): Promise<void> {
  if (days.length === 0) return;
  for (const day of days) markDue(w, day);
  await w.flush();
  for (const reaction of registered("onBooksEntered")) await reaction(w, days);
}
