import type { Actor } from "@/lib/domain/platform/actor";
import type { MessageKey } from "@/lib/i18n/keys";

export const DUTY_KINDS = ["settlement", "dividend", "fee", "valuation", "original", "reply"] as const;
export type DutyKind = (typeof DUTY_KINDS)[number];

/** The most that one source reads: a day's work for a thousand funds, several times over. */
export const DUTY_LIMIT = 5000;

export interface Duty {
  kind: DutyKind;
  date: string;
  /** Null is any time that day. */
  time: string | null;
  fundCode: string;
  /** A sentence that says what this side must do. */
  text: MessageKey;
  params?: Record<string, string | number>;
  amount?: { value: string; currency: string };
  href: string;
}

/** One kind of unfinished work for the asker's side, due up to `until`. It is read from the records themselves. */
export type DutySource = (actor: Actor, period: { today: string; until: string }) => Promise<Duty[]>;
