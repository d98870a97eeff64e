/* Beijing has kept UTC+8 all year since 1992, so its time is arithmetic and needs neither Intl nor the host's zone. */

export const MINUTE_MS = 60_000;
export const DAY_MS = 86_400_000;
const OFFSET_MS = 8 * 60 * MINUTE_MS;

const TWO_DIGITS = Array.from({ length: 60 }, (_, value) => String(value).padStart(2, "0"));
let lastDay = { start: 0, text: "1970-01-01T" };

/** "2026-03-03T15:00:00.000Z", holding what a clock in Beijing shows. `toISOString` is slow, and days come in runs. */
function wallClock(moment: Date): string {
  const shifted = moment.getTime() + OFFSET_MS;
  const start = Math.floor(shifted / DAY_MS) * DAY_MS;
  if (start !== lastDay.start)
    lastDay = { start, text: new Date(start).toISOString().slice(0, -"00:00:00.000Z".length) };
  const ms = shifted - start;
  const part = (unitMs: number): string | undefined => TWO_DIGITS[Math.floor(ms / unitMs) % 60];
  return `${lastDay.text}${part(60 * MINUTE_MS)}:${part(MINUTE_MS)}:${part(1000)}.${String(ms % 1000).padStart(3, "0")}Z`;
}

const utcMidnight = (date: string): number => Date.parse(`${date}T00:00:00Z`);

export const beijingDate = (moment: Date): string => wallClock(moment).slice(0, 10);
export const beijingTime = (moment: Date): string => wallClock(moment).slice(11, 16);

/** Minutes since midnight of an "HH:MM". */
export const minuteOfDay = (time: string): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5));

export function momentAt(date: string, time: string): Date {
  return new Date(utcMidnight(date) - OFFSET_MS + minuteOfDay(time) * MINUTE_MS);
}

/** The form on the wire: "2026-03-03T15:00:00+08:00", with milliseconds only where there are some. */
export const toIso = (moment: Date): string => wallClock(moment).replace(/(?:\.000)?Z$/, "+08:00");

/** The form on screen: "2026-03-03 15:00". */
export function formatMoment(moment: Date | string, withSeconds = false): string {
  return wallClock(new Date(moment))
    .slice(0, withSeconds ? 19 : 16)
    .replace("T", " ");
}

export const addDays = (date: string, days: number): string =>
  new Date(utcMidnight(date) + days * DAY_MS).toISOString().slice(0, 10);

/** The same day of a later month, or that month's last day if it is shorter. */
export function addMonths(date: string, months: number): string {
  const [year, month, day] = date.split("-").map(Number) as [number, number, number];
  const lastDay = new Date(Date.UTC(year, month + months, 0)).getUTCDate();
  return new Date(Date.UTC(year, month - 1 + months, Math.min(day, lastDay))).toISOString().slice(0, 10);
}

export const daysBetween = (from: string, to: string): number => (utcMidnight(to) - utcMidnight(from)) / DAY_MS;

/** 0 is Sunday. */
export const weekdayOf = (date: string): number => new Date(utcMidnight(date)).getUTCDay();

/** A real day written YYYY-MM-DD. The round trip catches 02-30, which `Date.parse` would roll into March. */
export function isDate(text: string): boolean {
  return /^[1-9]\d{3}-\d{2}-\d{2}$/.test(text) && !Number.isNaN(utcMidnight(text)) && addDays(text, 0) === text;
}

export const isTime = (text: string): boolean => /^(?:[01]\d|2[0-3]):[0-5]\d$/.test(text);
