import type { Calendar } from "@/lib/domain/agreements/calendar/calendar";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import { type Effect, takeEffect } from "@/lib/domain/agreements/notices/take-effect";
import type { TakesEffect, Terms } from "@/lib/domain/agreements/terms/terms";
import { type Parsed, refusal } from "@/lib/domain/platform/refusal";
import { toIso } from "@/lib/domain/platform/time";
import { termsOfEach } from "@/lib/server/agreements/terms/terms-of";
import { FUND_REF, type FundRef } from "@/lib/server/platform/access/funds";
import type { Tx } from "@/lib/server/platform/database/client";
import { confirmedNoticesOf, type NoticeInFund } from "./confirmed-notices";

/** A fund that a notice covers, with all that decides when the notice takes effect there. */
interface CoveredFund extends FundRef {
  terms: Terms;
  confirmed: NoticeInFund[];
}

/** With the terms in force, or for a notice confirmed long ago with those in force `at` that moment. */
export async function loadCoveredFunds(client: Tx, fundIds: string[], at?: Date | null): Promise<CoveredFund[]> {
  const funds = await client.fund.findMany({
    where: { id: { in: fundIds } },
    select: { ...FUND_REF, termsId: true },
    orderBy: { code: "asc" },
  });
  const versions = await client.termsVersion.findMany({
    where: at
      ? { fundId: { in: fundIds }, effectiveAt: { lte: at } }
      : { id: { in: funds.flatMap((fund) => fund.termsId ?? []) } },
    select: { id: true, fundId: true },
    orderBy: { version: "asc" },
  });
  const latest = new Map(versions.map(({ id, fundId }) => [fundId, id]));
  const termsWithId = await termsOfEach(client, [...latest.values()]);
  const confirmed = await confirmedNoticesOf(client, fundIds);
  return funds.map((fund) => ({
    ...fund,
    terms: termsWithId(latest.get(fund.id) ?? ""),
    confirmed: confirmed.get(fund.id) ?? [],
  }));
}

export interface Confirming {
  calendar: Calendar;
  content: Pick<NoticeContent, "noticeDate" | "statedEffectiveAt">;
  receivedAt: Date;
  now: Date;
}

function effectIn(fund: CoveredFund, { calendar, content, receivedAt, now }: Confirming): Parsed<Effect> {
  const statedAt = content.statedEffectiveAt ? new Date(content.statedEffectiveAt) : null;
  const times = { noticeDate: content.noticeDate, statedAt, receivedAt, confirmedAt: now };
  return takeEffect(calendar, fund.terms, times, fund.confirmed.length > 0);
}

export function requireEffect(fund: CoveredFund, confirming: Confirming, field?: string): Effect {
  const effect = effectIn(fund, confirming);
  if (!effect.ok) throw refusal(effect.code, { fund: fund.code }, field);
  return effect.value;
}

export const needsOriginal = (fund: CoveredFund): boolean =>
  fund.terms.notice.firstNeedsOriginal && fund.confirmed.length === 0;

/** What would follow in one fund if the notice were confirmed now. */
export interface Forecast {
  code: string;
  name: string;
  takesEffect: TakesEffect;
  /** Null when the notice can no longer be confirmed: its stated time has passed. */
  effectiveAt: string | null;
  shortNotice: boolean;
  needsOriginal: boolean;
  /** The number of a notice, confirmed already, that takes effect later still and would replace this one. */
  overtakenBy: string | null;
}

export function forecastFor(fund: CoveredFund, confirming: Confirming): Forecast {
  const outcome = effectIn(fund, confirming);
  const effect = outcome.ok ? outcome.value : null;
  return {
    code: fund.code,
    name: fund.name,
    takesEffect: fund.terms.notice.takesEffect,
    effectiveAt: effect && toIso(effect.effectiveAt),
    shortNotice: effect?.shortNotice ?? false,
    needsOriginal: needsOriginal(fund),
    overtakenBy: fund.confirmed.find((other) => effect && other.effectiveAt > effect.effectiveAt)?.number ?? null,
  };
}
