import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { conflict, notFound } from "@/lib/domain/platform/refusal";
import { uuidText } from "@/lib/domain/platform/text";
import { MAX_BREACHES_AT_ONCE } from "@/lib/domain/supervision/breaches/breach";
import { datedBreaches, draftedBreachSchema, draftNotice } from "@/lib/domain/supervision/breaches/notice";
import { noticeTerms, standingOf, UNDATED } from "@/lib/domain/supervision/breaches/standing";
import { noticedBreachSchema } from "@/lib/domain/supervision/letter";
import { workingDaysOn } from "@/lib/domain/supervision/letter-course";
import { translate } from "@/lib/i18n/translate";
import type { Locale } from "@/lib/i18n/types";
import { findFund } from "@/lib/server/platform/access/funds";
import { plainReader } from "@/lib/server/platform/reader";
import { getLetterDates } from "@/lib/server/supervision/letters/get-letter-dates";
import { letterDay } from "@/lib/server/supervision/letters/letter-steps";
import { requireNoticeable } from "./breach-letters";
import { breachViews, breachViewSchema } from "./breach-views";

export const breachLetterQuerySchema = z.object({
  breaches: z
    .string()
    .max(MAX_BREACHES_AT_ONCE * 37)
    .refine((ids) => ids.split(",").every((id) => uuidText.safeParse(id).success), "NOT_AN_ID")
    .optional()
    .describe("Ids, with commas between. By default, all of the fund's that need a notice"),
});

export const breachLetterSchema = z.object({
  letter: z
    .object({
      fundCode: z.string(),
      subject: z.string(),
      text: z.string(),
      breach: z.boolean(),
      cureDays: z.int(),
      breaches: z.array(noticedBreachSchema),
    })
    .describe("With an id and a signature, the body of POST /letters"),
  breaches: z.array(breachViewSchema.extend({ drafted: draftedBreachSchema })),
});
export type BreachLetter = z.output<typeof breachLetterSchema>;

/** The 提示函 that the custodian would send today about some of a fund's breaches. */
export async function draftBreachLetter(
  actor: Actor,
  fundCode: string,
  query: z.output<typeof breachLetterQuerySchema>,
  locale: Locale,
): Promise<BreachLetter> {
  const { id: fundId, code, name } = await findFund(actor, fundCode);
  const reader = await plainReader(actor);
  const day = await letterDay(reader, fundId);
  const ids = query.breaches ? [...new Set(query.breaches.split(","))] : undefined;
  const rows = await reader.tx.breach.findMany({
    where: { fundId, ...(ids ? { id: { in: ids } } : { needsNotice: true }) },
    orderBy: [{ urgentOn: "asc" }, { number: "asc" }],
    take: MAX_BREACHES_AT_ONCE,
  });
  if (ids && rows.length < ids.length) throw notFound();
  if (rows.length === 0) throw conflict("BREACH_NONE_TO_NOTICE");
  await requireNoticeable(reader.tx, rows, day);

  const noticed = rows.map(({ id, number, state }) => {
    const { cureBy, setsDate } = noticeTerms(state, day, UNDATED);
    const drafted = { id, cureBy: cureBy === UNDATED ? null : cureBy, byLetter: setsDate };
    return { number, state, standing: standingOf(state, day), drafted };
  });
  const breaches = noticed.map(({ drafted }) => drafted);
  // Where every date is the terms' own, the letter's days are those to the earliest. Otherwise they start at the fewest.
  const [earliest = ""] = breaches.map(({ cureBy, byLetter }) => (byLetter ? "" : (cureBy ?? UNDATED))).sort();
  const { cure, replyDays } = await getLetterDates(actor, code);
  const cureDays = cure.findLast(({ date }) => date <= earliest)?.days ?? Math.max(replyDays, 1);
  const words = draftNotice({ code, name }, noticed, (key, values) => translate(locale, key, values));
  const dated = datedBreaches(breaches, workingDaysOn(day, cureDays));
  const views = (await breachViews(actor, rows)).flatMap((view, index) => {
    const drafted = breaches[index];
    return drafted ? { ...view, drafted } : [];
  });
  return { letter: { fundCode: code, ...words, breach: true, cureDays, breaches: dated }, breaches: views };
}
