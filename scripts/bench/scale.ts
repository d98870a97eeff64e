import { browseAs } from "./browse";
import { bulkFundCode, bulkPayee, loadFunds, loadInstructions } from "./bulk-load";
import { costOf, percentile, report, timings, whole } from "./figures";
import type { Rig, Sizes } from "./rig";

const WARM_UP = 30;
const VISITS = 60;
const NEWLINE = 10;

/** The p95 of each kind of page, as the custodian of every fund sees it. */
async function timePages(rig: Rig, funds: number): Promise<Map<string, number>> {
  const clerk = await browseAs(rig, "clerk");
  const { items } = await rig.api.call<{ items: { id: string }[] }>(
    "clerk",
    `/instructions?q=${encodeURIComponent(bulkPayee(7))}`,
  );
  const searches = (index: number): string[] => [
    bulkPayee(index).slice(0, 4),
    `HK${10_001_000 + index * 7}`,
    "审计",
    "查无此项",
  ];
  const pages: Record<string, (index: number) => string> = {
    Queue: () => "/instructions?status=active&desk=mine",
    Detail: (index) => `/instructions/${items[index % items.length]?.id}`,
    "List by fund and status": (index) => `/instructions?fund=${bulkFundCode((index * 37) % funds)}&status=EXECUTED`,
    Search: (index) => `/instructions?q=${encodeURIComponent(searches(index)[index % 4] ?? "")}`,
  };
  const p95s = new Map<string, number>();
  for (const [name, pathOf] of Object.entries(pages)) {
    const times = await timings(WARM_UP + VISITS, (index) => clerk.page(pathOf(index)));
    p95s.set(name, percentile(times.slice(WARM_UP), 95));
  }
  return p95s;
}

export async function measureScale(rig: Rig, { instructions, funds }: Sizes): Promise<void> {
  await rig.api.walk(rig.payment(0));
  await rig.api.sent(rig.payment(0));
  const tenth = instructions / 10;
  await rig.whileStopped(async (runtime) => {
    await loadFunds(runtime, funds);
    await loadInstructions(runtime, 0, tenth, funds);
  });
  const before = await timePages(rig, funds);
  await rig.whileStopped((runtime) => loadInstructions(runtime, tenth, instructions, funds));
  for (const [name, ms] of await timePages(rig, funds)) {
    const ratio = (ms / (before.get(name) ?? NaN)).toFixed(2);
    report(
      `${name}, with ${whole(instructions)} in ${whole(funds)} funds`,
      `p95 ${whole(ms)} ms, ${ratio} × that with ${whole(tenth)}`,
    );
  }

  let lines = 0;
  const cost = await costOf(rig.instance.pid, async () => {
    for await (const chunk of await rig.download("clerk", "/exports/instructions?format=csv")) {
      for (let at = chunk.indexOf(NEWLINE); at >= 0; at = chunk.indexOf(NEWLINE, at + 1)) lines++;
    }
  });
  report(`Exporting ${whole(lines - 1)} rows as CSV`, cost);
}
