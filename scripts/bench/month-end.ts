import { runMonthEnd } from "@/lib/server/accounting/fees/month-end";
import { loadFunds, loadValuations } from "./bulk-load";
import { elapsedMs, inSeconds, report, whole } from "./figures";
import type { Rig } from "./rig";

/** The job itself, run in this process so that no instance gets to the work first. */
export function measureMonthEnd(rig: Rig, funds: number): Promise<void> {
  return rig.whileStopped(async (runtime) => {
    await loadFunds(runtime, funds);
    await loadValuations(runtime, funds);
    const before = await runtime.db.instruction.count();
    const ms = await elapsedMs(runMonthEnd);
    const drafts = (await runtime.db.instruction.count()) - before;
    report(`Month-end for ${whole(funds)} funds`, `${inSeconds(ms)}, making ${whole(drafts)} drafts`);
  });
}
