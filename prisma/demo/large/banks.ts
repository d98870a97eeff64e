import type { Troupe } from "../parts";
import type { Stage } from "../stage";

export interface Bank extends Troupe {
  /** Begins each of its usernames, as in bank02-clerk. */
  prefix: string;
}

const NAMES = ["东海", "南岭", "西川", "北辰", "华光", "江城", "海岳", "金桥", "瑞安", "通达", "云杉"];

/** The manager's custodians besides the demo's own. The sign-in page offers the staff of the first. */
export const OTHER_BANKS: Bank[] = NAMES.map((name, index) => {
  const prefix = `bank${String(index + 2).padStart(2, "0")}`;
  const offer = index === 0 ? {} : ({ extra: true } as const);
  return {
    prefix,
    kind: "custodian",
    name: `示例${name}银行股份有限公司`,
    admins: [
      { username: `${prefix}-custodian-admin`, name: `${name}银行管理员甲`, ...offer },
      { username: `${prefix}-custodian-admin2`, name: `${name}银行管理员乙`, extra: true },
    ],
    staff: [
      { username: `${prefix}-clerk`, name: `${name}银行经办`, roles: ["clerk"], ...offer },
      { username: `${prefix}-approver`, name: `${name}银行复核`, roles: ["approver"], ...offer },
    ],
  };
});

const CUSTODIAN_PARTS = ["custodian-admin", "custodian-admin2", "clerk", "approver"];

/** The same stage, on which this bank's people play the custodian's parts. */
export function stageAt(stage: Stage, bank: Bank | undefined): Stage {
  const who = (part: string): string => (bank && CUSTODIAN_PARTS.includes(part) ? `${bank.prefix}-${part}` : part);
  return {
    caller: (part) => stage.caller(who(part)),
    signed: (part, action, content, body) => stage.signed(who(part), action, content, body),
  };
}
