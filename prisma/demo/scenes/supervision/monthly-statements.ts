import { THINGS } from "@/lib/domain/agreements/duties/things-due";
import type { MatterContent } from "@/lib/domain/agreements/matters/matter";
import { type Occurrence, senderOf } from "@/lib/domain/supervision/due/deliveries";
import { lastPeriodEnd } from "@/lib/domain/supervision/due/periods";
import { translate } from "@/lib/i18n/translate";
import { storeFile } from "@/lib/server/platform/files/store-file";
import { plainReader } from "@/lib/server/platform/reader";
import { findDue } from "@/lib/server/supervision/due/find-due";
import { decideMatter, proposeMatter } from "../../matters";
import { DEMO_FUND_CODES } from "../../parts";
import type { Scene } from "../../scene";

const PEOPLE = { manager: ["maker", "approver"], custodian: ["clerk", "checker"] } as const;

/** Of last month's statements, DEMO01's are confirmed and DEMO02's sent back. Whatever else would be overdue is done. */
export const monthlyStatements: Scene = ({ cast, stage, day, minutesAgo }) => {
  async function deliver(code: string, { thing, date }: Occurrence): Promise<MatterContent> {
    const [sender] = PEOPLE[senderOf(thing)];
    const filename = `${code} ${translate("zh", `things.${thing}`)} ${date}.txt`;
    const bytes = Buffer.from(`${filename}\n示例文件，不含真实数据。\n`);
    const { name, sha256 } = await storeFile(await stage.caller(sender), { filename, bytes });
    return proposeMatter(stage, sender, code, {
      kind: THINGS[thing].kind,
      values: { thing, date, file: { name, sha256 } },
    });
  }

  async function review(): Promise<void> {
    const last = { thing: "monthly", date: lastPeriodEnd("month", day(0)) ?? "" } as const;
    await decideMatter(stage, "approver", await deliver("DEMO01", last), "confirm", {
      remarks: "与我行账簿核对一致。",
    });
    await decideMatter(stage, "approver", await deliver("DEMO02", last), "decline", {
      reason: "应收利息与我行账簿不符，请核对。",
    });
    const due = await findDue(
      await plainReader(null),
      DEMO_FUND_CODES.map((code) => cast.funds[code]),
    );
    for (const item of due.filter(({ state, overdue }) => state === "due" && overdue))
      await decideMatter(stage, PEOPLE[senderOf(item.thing)][1], await deliver(item.fundCode, item));
  }

  return [[minutesAgo(55), review]];
};
