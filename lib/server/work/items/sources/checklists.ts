import { groupBy } from "@/lib/domain/platform/group-by";
import { addMonths } from "@/lib/domain/platform/time";
import { CHECKLIST_SIGNERS } from "@/lib/domain/supervision/checklists/checklist";
import { dueChecklists } from "@/lib/server/supervision/checklists/due-checklists";
import { ASKED_FUNDS, isNews, rowsFor, type Source } from "@/lib/server/work/items/source";

const to = { roles: CHECKLIST_SIGNERS };

/** One item for all the periods that ended on a day. No agreement sets a deadline, so after a month it only reminds. */
export const checklists: Source = {
  ...{ for: ["custodian"], follows: ["checklist", "holdings"] },
  async read(asking) {
    const due = await dueChecklists(asking, asking.fundIds);
    return [...groupBy(due, (one) => one.to)].map(([date, alike]) => ({
      ...{ key: `checklists:${date}`, group: "post", to, href: "/checklists" },
      text: "checklists.inbox.due",
      params: { date, count: alike.reduce((sum, { funds }) => sum + funds.length, 0) },
      urgency: addMonths(date, 1) < asking.today ? "reminder" : undefined,
    }));
  },
};

const EXCEPTION_KEY = `'checklist:' || c."id"`;
const WITHOUT_LETTER = `
  SELECT ${EXCEPTION_KEY} AS "key", c."id", c."content" ->> 'fundCode' AS "fundCode", c."periodEnd" AS "date", c."exceptions" AS "count"
  FROM "SignedChecklist" c WHERE c."fundId" = ${ASKED_FUNDS} AND c."exceptions" > 0 AND ${isNews(EXCEPTION_KEY, 'c."signedAt"')}
    AND NOT EXISTS (SELECT FROM "Letter" l WHERE l."id" = c."letterId")
    AND NOT EXISTS (SELECT FROM "SignedChecklist" n WHERE (n."fundId", n."periodEnd") = (c."fundId", c."periodEnd") AND n."version" > c."version")
  ORDER BY c."signedAt"`;

/** Until a letter is sent. Not every exception needs one: some are the custodian's own. */
export const checklistExceptions: Source = {
  ...{ for: ["custodian"], follows: ["checklist", "letter"] },
  async read(asking) {
    type Row = Record<"key" | "id" | "fundCode" | "date", string> & { count: number };
    return (await rowsFor<Row>(asking, WITHOUT_LETTER)).map(({ key, id, ...params }) => ({
      ...{ key, group: "post", to, params, dismissible: true },
      text: "checklists.inbox.exception",
      href: `/checklists/${id}`,
    }));
  },
};
