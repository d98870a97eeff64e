import { beijingDate, beijingTime } from "@/lib/domain/platform/time";
import type { MessageKey } from "@/lib/i18n/keys";
import type { Source } from "@/lib/server/work/items/source";

export const DUTY_KINDS = [
  "settlement",
  "dividend",
  "fee",
  "valuation",
  "original",
  "reply",
  "cure",
  "report",
  "clearing",
] as const;
export type DutyKind = (typeof DUTY_KINDS)[number];

/** The most that one source reads: a day's work for a thousand funds, several times over. */
export const DUTY_LIMIT = 5000;

/** Unfinished work of one side, on the day that it is due. */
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

export type DutySource = Source<Duty>;

export const dateAndTime = (moment: Date): Pick<Duty, "date" | "time"> => ({
  date: beijingDate(moment),
  time: beijingTime(moment),
});
