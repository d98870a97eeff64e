import { randomUUID } from "node:crypto";
import { summaryOf } from "@/lib/domain/supervision/runs/states";
import { type LimitWarning, warningsOn } from "@/lib/domain/supervision/runs/warnings";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { registered } from "@/lib/server/platform/registry";
import { type Write, write } from "@/lib/server/platform/write";
import { clearDue, type Due, type Family, holdDue } from "./due-queue";
import type { Judgement } from "./judge-day";
import type { JudgedDay } from "./on-judged";

export interface Settled {
  due: Due;
  /** Absent for a fund that has no limits, or no table. */
  judgement?: Judgement;
  /** It was judged without its pools, and is due again after this long. */
  waitMs?: number;
}

interface Earlier {
  fundId: string;
  same: { version: number; digest: string } | null;
  warnings: LimitWarning[] | null;
}

const EARLIER = `
  SELECT json_agg(json_build_object('fundId', f."id",
    'same', (SELECT json_build_object('version', "version", 'digest', "digest") FROM "LimitRun"
      WHERE "fundId" = f."id" AND "side" = $2 AND "date" = $3 ORDER BY "version" DESC LIMIT 1),
    'warnings', (SELECT "warnings" FROM "LimitRun"
      WHERE "fundId" = f."id" AND "side" = $2 AND "date" <= $3 ORDER BY "date" DESC, "version" DESC LIMIT 1)))::text AS json
  FROM unnest($1::text::uuid[]) f("id")`;

const INSERT = `INSERT INTO "LimitRun" SELECT * FROM jsonb_populate_recordset(NULL::"LimitRun", $rows)`;

/** The funds whose rows in the queue were as they had been read. */
async function claim({ tx }: Write, days: Settled[]): Promise<string[]> {
  const waiting = days.filter(({ waitMs }) => waitMs !== undefined);
  const done = days.filter(({ waitMs }) => waitMs === undefined);
  const rowsOf = (some: Settled[]): Due[] => some.map(({ due }) => due);
  return [
    ...(done.length > 0 ? await clearDue(tx, rowsOf(done)) : []),
    ...(waiting[0] ? await holdDue(tx, rowsOf(waiting), "pool", waiting[0].waitMs ?? 0) : []),
  ];
}

/** Stores a few funds' runs in one short write, and gives how many were new. */
export function storeRuns({ side, date }: Family, days: Settled[]): Promise<number> {
  const fundIds = days.map(({ due }) => due.fundId);
  return write(null, fundIds, async (w) => {
    const claimed = await claim(w, days);
    const earlier = await queryJson<Earlier[]>(w.tx, EARLIER, sqlArray(fundIds), side, date);
    const stored: JudgedDay[] = [];
    for (const { judgement } of days) {
      if (!judgement || !claimed.includes(judgement.fundId)) continue;
      const { day, ...run } = judgement;
      const { fundId, tableId, tradesId, termsId, digest, results } = run;
      const { same, warnings } = earlier.find((one) => one.fundId === fundId) ?? {};
      if (same?.digest === digest) continue;
      const [id, version] = [randomUUID(), (same?.version ?? 0) + 1];
      const summary = summaryOf(day.terms.limits, results);
      w.stage(INSERT, {
        ...run,
        id,
        side,
        version,
        summary,
        warnings: warningsOn(date, results, warnings ?? []),
        judgedAt: w.now,
      });
      const body = { date, version, tableId, tradesId, termsId, digest, counts: summary.counts };
      w.record({ log: fundId, kind: "limits.judge", audience: side, subjectId: id, subjectSeq: 1, body });
      stored.push({ runId: id, fundId, side, version, day, results });
    }
    if (stored.length === 0) {
      w.mayLogNothing();
      return 0;
    }
    await w.flush();
    for (const react of registered("onDaysJudged")) await react(w, stored);
    return stored.length;
  });
}
