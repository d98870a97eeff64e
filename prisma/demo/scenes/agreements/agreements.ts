import { saveDesk } from "@/lib/server/agreements/desks/save-desk";
import { DEMO_FUND_CODES } from "../../parts";
import type { Scene } from "../../scene";
import { proposeChange } from "../../terms";

/** Two desks, arranged so that the story's clerk and approver still see every fund, and a change of terms that waits. */
export const agreements: Scene = ({ cast, stage, at, minutesAgo }) => {
  const lifecycle = async (name: string, fundCodes: string[], members: string[]): Promise<unknown> =>
    saveDesk(await stage.caller("custodian-admin"), {
      name,
      fundCodes,
      personIds: Object.entries(cast.accounts).flatMap(([username, { id }]) => (members.includes(username) ? id : [])),
    });
  return [
    [at(-12, "09:10"), () => lifecycle("境内组", DEMO_FUND_CODES.slice(0, 4), ["clerk", "clerk2", "approver"])],
    [at(-12, "09:12"), () => lifecycle("跨境组", DEMO_FUND_CODES.slice(4), ["clerk", "approver"])],
    [
      minutesAgo(25),
      () =>
        proposeChange(
          stage,
          "custodian-admin",
          "DEMO03",
          "托管协议补充协议（一）：当日指令的送达时点延至 15:30",
          (terms) => ({
            ...terms,
            timing: { ...terms.timing, sendBy: "15:30" },
          }),
        ),
    ],
  ];
};
