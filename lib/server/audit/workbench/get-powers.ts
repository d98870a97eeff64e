import { z } from "zod";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import { standingAt, succession } from "@/lib/domain/agreements/notices/take-effect";
import { Rosters } from "@/lib/domain/audit/evidence/rosters";
import { BARS, custodianPowers, managerPowers, type Power, SIGNED_STEPS } from "@/lib/domain/audit/powers";
import type { Actor } from "@/lib/domain/platform/actor";
import { refusal } from "@/lib/domain/platform/refusal";
import { dateText, momentText, text } from "@/lib/domain/platform/text";
import { momentAt, toIso } from "@/lib/domain/platform/time";
import { confirmedNoticesOf } from "@/lib/server/agreements/notices/confirmed-notices";
import { noticeOf } from "@/lib/server/agreements/notices/notice-of";
import { keyConfirmations, rosterEntries } from "@/lib/server/audit/evidence/gather-basis";
import { type StoredEntry, storedHeader } from "@/lib/server/audit/evidence/stored-log";
import { findFund } from "@/lib/server/platform/access/funds";
import { runtime } from "@/lib/server/platform/runtime";
import { grantedDays, requireGranted } from "./granted-period";

export const powersQuerySchema = z.object({
  fund: text(20).describe("A fund's code"),
  date: dateText.optional().describe("By default, the last day granted that has come"),
  time: z
    .string()
    .regex(/^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/, "NOT_A_TIME")
    .optional()
    .describe("HH:MM or HH:MM:SS, Beijing time; by default the day's end, or now"),
});
type PowersQuery = z.output<typeof powersQuerySchema>;

export const powerSchema = z.looseObject({
  name: z.string(),
  steps: z.array(z.enum(SIGNED_STEPS)),
  keyFingerprint: z.string().nullable(),
  bar: z.enum(BARS).nullable(),
  standIn: z.object({ principal: z.string(), from: dateText, to: dateText }).optional(),
});
export const powersSchema = z.object({
  at: momentText,
  notice: z.looseObject({ id: z.string(), number: z.string(), effectiveAt: momentText }).nullable(),
  manager: z.array(powerSchema),
  custodian: z.array(powerSchema),
});

interface PowersAt {
  at: string;
  notice:
    ({ id: string; number: string; effectiveAt: string } & Pick<NoticeContent, "signerTiers" | "twoStepLimits">) | null;
  manager: Power[];
  custodian: Power[];
}

function momentOf(date: string, time: string | undefined, now: Date): Date {
  const asked = time && new Date(momentAt(date, time).getTime() + Number(time.slice(6)) * 1000);
  if ((asked || momentAt(date, "00:00")) > now) throw refusal("MOMENT_TO_COME", undefined, time ? "time" : "date");
  return asked || new Date(Math.min(momentAt(date, "24:00").getTime() - 1, now.getTime()));
}

/** Who could sign what for a fund at a past moment, from the logs as they then stood. */
export async function getPowers(actor: Actor, query: PowersQuery): Promise<PowersAt> {
  const { db, clock, installationId } = runtime();
  const fund = await findFund(actor, query.fund);
  const { grants, lastDay } = await grantedDays(actor, fund.id);
  const { date = lastDay, time } = query;
  requireGranted(grants, date, date, "date");
  const at = momentOf(date, time, clock.now());
  const happened = (entry: StoredEntry): boolean => new Date(entry.at) <= at;

  // Checking the admins' signatures is the verifier's work, away from this server.
  const rosters = new Rosters(installationId, () => true);
  for (const entry of (await rosterEntries(fund)).filter(happened)) rosters.add(storedHeader(entry), entry.body);
  const confirmedKeys = (await keyConfirmations([fund.id]))
    .filter((key) => key.at <= at.getTime())
    .map(({ fingerprint }) => fingerprint);
  const notices = succession((await confirmedNoticesOf(db, [fund.id])).get(fund.id) ?? []);
  const term = notices.find((notice) => standingAt(notice, at) === "inForce");
  const content = (await noticeOf(db, term?.id ?? null))?.content;

  const custodian = custodianPowers(rosters.membersOf(fund.custodianId));
  if (!term || !content) return { at: toIso(at), notice: null, manager: [], custodian };
  return {
    at: toIso(at),
    notice: {
      id: term.id,
      number: term.number,
      effectiveAt: toIso(term.effectiveAt),
      signerTiers: content.signerTiers,
      twoStepLimits: content.twoStepLimits,
    },
    manager: managerPowers(content, rosters.membersOf(fund.managerId), confirmedKeys, date),
    custodian,
  };
}
