import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { open } from "../api-client";
import { browseAs, type Visitor } from "./browse";
import { atOnce, elapsedMs, inSeconds, memoryDuring, percentile, report, timings, whole } from "./figures";
import type { Rig, Sizes } from "./rig";
import { walkLifecycles } from "./throughput";

const CHANGES = 20;
const REREAD_AT_ONCE = 8;
const TENTHS = 10;

/** Every screen belongs to the organisation that makes the changes, so each change concerns them all. */
async function openScreens(rig: Rig, { cookie }: Visitor, count: number): Promise<IncomingMessage[]> {
  const screens: IncomingMessage[] = [];
  while (screens.length < count) {
    const screen = await open(rig.instance.url, { method: "GET", path: "/api/v1/live", headers: { cookie } });
    if (screen.statusCode !== 200) throw new Error(`A live stream was answered ${screen.statusCode}`);
    screen.setEncoding("utf8").on("data", (text: string) => text.includes("event: change") && screen.emit("change"));
    await once(screen, "data");
    screens.push(screen);
  }
  return screens;
}

export async function measureLive(rig: Rig, sizes: Sizes): Promise<void> {
  const maker = await browseAs(rig, "maker");
  const screens = await openScreens(rig, maker, sizes.screens);
  const change = (index: number): Promise<unknown> =>
    Promise.all([...screens.map((screen) => once(screen, "change")), rig.api.draft(rig.payment(index))]);
  const reread = (): Promise<unknown> => maker.refresh("/queue");

  await timings(CHANGES, reread);
  const told = await timings(CHANGES, change);
  report(`A change reaches all of ${screens.length} open screens`, `${whole(Math.max(...told))} ms at worst`);
  const shown = await timings(CHANGES, (index) => change(index).then(reread));
  report("… and one of them has read its queue again", `${whole(Math.max(...shown))} ms at worst`);
  const each = Math.ceil(screens.length / REREAD_AT_ONCE);
  const allMs = await elapsedMs(() => change(0).then(() => atOnce(REREAD_AT_ONCE, () => timings(each, reread))));
  report("… and all of them have", inSeconds(allMs));
  for (const screen of screens) screen.destroy();
}

export async function measureMemory(rig: Rig, sizes: Sizes): Promise<void> {
  const clerk = await browseAs(rig, "clerk");
  const screens = await openScreens(rig, clerk, sizes.screens);
  const end = performance.now() + sizes.soakSeconds * 1000;
  const reread = async (): Promise<void> => {
    while (performance.now() < end) await clerk.refresh("/queue");
  };
  const samples = await memoryDuring(rig.instance.pid, Promise.all([walkLifecycles(rig, sizes.soakSeconds), reread()]));
  for (const screen of screens) screen.destroy();
  const size = samples.length / TENTHS;
  const medians = Array.from({ length: TENTHS }, (_, tenth) =>
    percentile(samples.slice(tenth * size, (tenth + 1) * size), 50),
  );
  report(
    `Memory over ${sizes.soakSeconds} s of lifecycles, with ${screens.length} screens open`,
    `${whole(Math.max(...samples))} MB at most; by tenths ${medians.map(whole).join(", ")}`,
  );
}
