import type { Messages } from "@/lib/i18n/types";

export const board = {
  events: { limits_judge: ["测算投资限制", "Judged the limits"] },
  limitBoard: {
    told: {
      fund: [
        "{fund} 自 {since} 起有一项投资比例达到预警线",
        "{fund} has been past a limit’s warning level since {since}",
      ],
      group: [
        "{fund} 持有的 {group} 自 {since} 起达到预警线",
        "{group} in {fund} has been past its warning level since {since}",
      ],
    },
  },
} as const satisfies Messages;
