import { randomUUID } from "node:crypto";
import { isJudged, type JudgedLimit } from "@/lib/domain/agreements/limits/limit";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { groupBy } from "@/lib/domain/platform/group-by";
import { beijingDate } from "@/lib/domain/platform/time";
import type { BreachState, Spell } from "@/lib/domain/supervision/breaches/breach";
import { keyOf } from "@/lib/domain/supervision/breaches/findings";
import { matchSpells } from "@/lib/domain/supervision/breaches/match-spells";
import { spellsOf } from "@/lib/domain/supervision/breaches/spells";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import type { Write } from "@/lib/server/platform/write";
import { lastRunOn } from "./judged-table";
import { saveBreach } from "./save-breach";
import { findingsOf, type Trail } from "./trails";

function limitIn(terms: Terms, limitId: string): JudgedLimit {
  const limit = terms.supervision.limits.filter(isJudged).find(({ id }) => id === limitId);
  if (!limit) throw new Error(`The limit ${limitId} failed under terms that lack it.`);
  return limit;
}

/** Each is held to the terms under which its opening day was judged. */
async function openBreaches(w: Write, fundId: string, opened: { trail: Trail; spell: Spell }[]): Promise<void> {
  const { code } = await w.tx.fund.findUniqueOrThrow({ where: { id: fundId }, select: { code: true } });
  const prefix = `${code}-B${beijingDate(w.now).slice(0, 4)}-`;
  let count = await w.tx.breach.count({ where: { fundId, number: { startsWith: prefix } } });
  for (const [date, ofDay] of groupBy(opened, ({ spell }) => spell.openedOn)) {
    const terms = await termsOf(w.tx, (await lastRunOn(w.tx, fundId, date)).termsId);
    const reporting = { atOnce: terms.faults.breachReported, uncured: terms.letters.reportUncured };
    for (const { trail, spell } of ofDay) {
      const { limitId, groupKey } = trail;
      const number = prefix + String(++count).padStart(3, "0");
      const untouched = { decision: null, notices: [], letterIds: [], report: null, closure: null };
      const state: BreachState = { limit: limitIn(terms, limitId), reporting, spell, ...untouched };
      await saveBreach(w, { id: randomUUID(), fundId, number, limitId, groupKey }, { state });
    }
  }
}

/** Brings a fund's stored breaches into line with the trails that have changed. Nothing is erased. */
export async function reviseBreaches(w: Write, fundId: string, trails: Trail[]): Promise<void> {
  const among = (values: string[]): { in: string[] } => ({ in: [...new Set(values)] });
  const where = {
    fundId,
    limitId: among(trails.map((one) => one.limitId)),
    groupKey: among(trails.map((one) => one.groupKey)),
  };
  const stored = groupBy(await w.tx.breach.findMany({ where }), keyOf);
  const opened: { trail: Trail; spell: Spell }[] = [];
  for (const trail of trails) {
    const breaches = stored.get(keyOf(trail)) ?? [];
    const closures = breaches.flatMap(({ state }) => state.closure ?? []);
    const { kept, dropped } = matchSpells(spellsOf(findingsOf(trail), closures), breaches);
    for (const { spell, breach } of kept) {
      if (breach) await saveBreach(w, breach, { state: { ...breach.state, spell } });
      else opened.push({ trail, spell });
    }
    for (const { breach, into } of dropped) {
      const { state } = breach;
      // It ends where its days did, so that it stays in the period to which it belongs.
      const end = { how: into ? "merged" : "corrected", on: state.spell.lastFailOn } as const;
      await saveBreach(w, breach, { state: { ...state, spell: { ...state.spell, end } }, into: into?.number });
    }
  }
  if (opened.length > 0) await openBreaches(w, fundId, opened);
}
