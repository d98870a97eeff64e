import { PARTIES } from "@/lib/domain/platform/actor";
import { fundNames } from "@/lib/server/platform/access/funds";
import { DUTY_LIMIT, type DutySource } from "./duty";

/** Both sides watch a cure date: one must meet it, and the other must see whether it was met. */
export const cureDuties: DutySource = {
  ...{ for: PARTIES, follows: ["breach", "letter"] },
  async read({ tx, fundIds }) {
    const days = await tx.breach.groupBy({
      by: ["cureBy", "fundId"],
      where: { fundId: { in: fundIds }, urgentOn: { not: null }, ending: null, cureBy: { not: null } },
      ...{ orderBy: [{ cureBy: "asc" }, { fundId: "asc" }], take: DUTY_LIMIT, _count: true },
    });
    const named = await fundNames(days);
    return days.map(({ fundId, cureBy, _count: count }) => {
      const fundCode = named(fundId).code;
      return {
        ...{ kind: "cure", date: cureBy ?? "", time: null, fundCode, text: "breaches.duty", params: { count } },
        href: `/breaches?fund=${encodeURIComponent(fundCode)}&status=open`,
      };
    });
  },
};
