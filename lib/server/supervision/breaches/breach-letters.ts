import { conflict, forbidden, refusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { isVoid } from "@/lib/domain/supervision/breaches/breach";
import { noticeTerms, obstacleToNotice, type Today } from "@/lib/domain/supervision/breaches/standing";
import type { BreachFlags, Letter, LetterContent, LetterStep } from "@/lib/domain/supervision/letter";
import { type LetterDay, workingDaysOn } from "@/lib/domain/supervision/letter-course";
import type { Breach } from "@/lib/server/generated/prisma/client";
import type { Tx } from "@/lib/server/platform/database/client";
import type { Write } from "@/lib/server/platform/write";
import { saveBreach } from "./save-breach";

/* A notice, its reply and a report are steps of a letter, signed and logged there. The breaches only point to them. */

const idsIn = ({ breaches = [] }: LetterContent): string[] => breaches.map(({ id }) => id);

const isDue = ({ reportFrom }: Breach, today: string): boolean => reportFrom !== null && reportFrom <= today;
const isUnreported = ({ state }: Breach): boolean => !state.report && !isVoid(state.spell);

export async function withBreachFlags<One extends Pick<Letter, "content" | "status">>(
  tx: Tx,
  letters: One[],
  today: string,
): Promise<(One & { breaches?: BreachFlags })[]> {
  const ids = [...new Set(letters.flatMap(({ content }) => idsIn(content)))];
  const found = ids.length > 0 ? await tx.breach.findMany({ where: { id: { in: ids } } }) : [];
  const byId = new Map(found.map((breach) => [breach.id, breach]));
  return letters.map((letter) => {
    if (!letter.content.breaches) return letter;
    const own = idsIn(letter.content).flatMap((id) => byId.get(id) ?? []);
    const breaches = {
      open: own.some(({ ending }) => !ending),
      missed: own.some(({ missed }) => missed),
      reportDue: letter.status !== "withdrawn" && own.some((breach) => isDue(breach, today)),
      unreported: own.some(isUnreported),
    };
    return { ...letter, breaches };
  });
}

/** Refuses a breach that cannot be written about now. */
export async function requireNoticeable(tx: Tx, breaches: Breach[], day: Today): Promise<void> {
  const lastOf = ({ state }: Breach): string | undefined => state.notices.at(-1)?.letterId;
  const open = await tx.letter.findMany({
    where: { id: { in: breaches.flatMap((one) => lastOf(one) ?? []) }, status: { in: ["awaiting-reply", "replied"] } },
    select: { id: true },
  });
  for (const breach of breaches) {
    const obstacle = obstacleToNotice(
      breach.state,
      day,
      open.some(({ id }) => id === lastOf(breach)),
    );
    if (obstacle) throw conflict(obstacle, { number: breach.number });
  }
}

/** The cure dates that were signed must be the breaches' own. */
export async function noteLetterSent(
  w: Write,
  fundId: string,
  { number, content }: Pick<Letter, "number" | "content">,
  day: LetterDay,
): Promise<void> {
  if (content.from !== "custodian") throw forbidden("LETTER_BREACHES_BY_CUSTODIAN");
  const ids = idsIn(content);
  const breaches = await w.tx.breach.findMany({ where: { id: { in: ids }, fundId } });
  if (breaches.length < ids.length) throw refusal("LETTER_BREACHES", {}, "breaches");
  await requireNoticeable(w.tx, breaches, day);
  const letterDate = workingDaysOn(day, content.cureDays);
  const signed = new Map(content.breaches?.map(({ id, cureBy }) => [id, cureBy]));
  for (const breach of breaches) {
    const { notices, letterIds } = breach.state;
    const notice = { letterId: content.id, number, on: day.today, ...noticeTerms(breach.state, day, letterDate) };
    if (notice.cureBy !== signed.get(breach.id))
      throw conflict("BREACH_OTHER_DATE", { number: breach.number, date: notice.cureBy ?? "—" });
    const state = { ...breach.state, notices: [...notices, notice], letterIds: [...letterIds, content.id] };
    await saveBreach(w, breach, { state, byLetter: true });
  }
}

/**
 * Follows a withdrawal or a report, and gives the numbers of the breaches that were reported: those for which a report
 * is due or, if none is, all that have not had one. `letter` is as it was before the step.
 */
export async function noteLetterStep(w: Write, letter: Letter, { action, report }: LetterStep): Promise<string[]> {
  if (action !== "withdraw" && !report) return [];
  const letterId = letter.content.id;
  const breaches = await w.tx.breach.findMany({
    where: { id: { in: idsIn(letter.content) } },
    orderBy: { number: "asc" },
  });
  if (!report) {
    for (const breach of breaches) {
      const notices = breach.state.notices.filter((notice) => notice.letterId !== letterId);
      await saveBreach(w, breach, { state: { ...breach.state, notices } });
    }
    return [];
  }
  const due = breaches.filter((breach) => isDue(breach, beijingDate(w.now)));
  const reported = due.length > 0 ? due : breaches.filter(isUnreported);
  const made = { letterId, step: letter.steps.length, reportedOn: report.reportedOn };
  for (const breach of reported) await saveBreach(w, breach, { state: { ...breach.state, report: made } });
  return reported.map(({ number }) => number);
}
