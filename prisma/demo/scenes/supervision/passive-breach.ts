import { db } from "@/lib/server/platform/runtime";
import { decideBreaches } from "@/lib/server/supervision/breaches/act-on-breaches";
import { draftBreachLetter } from "@/lib/server/supervision/breaches/draft-letter";
import { moveLetter, writeLetter } from "../../letters";
import type { Scene } from "../../scene";

/** The stock that rose in DEMO04: judged passive, notified, answered, and not yet cured. */
export const passiveBreach: Scene = ({ stage, at, knows }) => {
  // Its cure date must lie in the calendar.
  if (!knows(10)) return [];
  let letterId = "";
  async function notify(): Promise<void> {
    const clerk = await stage.caller("clerk");
    const breaches = (await db().breach.findMany()).map(({ id, steps }) => ({ id, version: steps.length }));
    await decideBreaches(clerk, { breaches, cause: "passive", reason: "当日无买入，系股价上涨所致" });
    const { letter } = await draftBreachLetter(clerk.actor, "DEMO04", {}, "zh");
    letterId = await writeLetter(stage, "approver", letter);
  }
  const text = "超标系该股票连续上涨所致。我司已停止买入，将在调整期限内分批减持至 10% 以内。";
  return [
    [at(-2, "09:15"), notify],
    [at(-1, "09:05"), () => moveLetter(stage, letterId, ["signer", "reply", { text }])],
  ];
};
