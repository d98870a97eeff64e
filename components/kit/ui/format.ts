import { formatMoment as beijingMoment, isDate } from "@/lib/domain/platform/time";

const MOMENT_SLICES = { date: [0, 10], time: [11, 16], short: [5, 16], minutes: [0, 16], seconds: [0, 19] } as const;
export type MomentFormat = keyof typeof MOMENT_SLICES;

/** Beijing time whatever the machine's zone, so server and browser always agree. */
export function formatMoment(moment: Date | string, format: MomentFormat = "minutes"): string {
  const [start, end] = MOMENT_SLICES[format];
  return beijingMoment(moment, true).slice(start, end);
}

/** Thousands separators for a decimal string, without passing through a float. */
export function groupDigits(decimal: string): string {
  return decimal.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

const pad = (digits: string): string => digits.padStart(2, "0");

/** A date as people type it (20260303, 2026/3/3, 2026年3月3日) in the form 2026-03-03; null if it is not one. */
export function readDate(typed: string): string | null {
  const text = typed.normalize("NFKC").trim();
  const [, year, month, day] =
    /^(\d{4})(\d{2})(\d{2})$/.exec(text) ?? /^(\d{4})[-/.。年](\d{1,2})[-/.。月](\d{1,2})日?$/.exec(text) ?? [];
  if (!year || !month || !day) return null;
  const date = `${year}-${pad(month)}-${pad(day)}`;
  return isDate(date) ? date : null;
}

/** A time as people type it (930, 9:30, １４：００) in the form 09:30; null if it is not one. */
export function readTime(typed: string): string | null {
  const [, hour, minute] = /^([01]?\d|2[0-3])[:.]?([0-5]\d)$/.exec(typed.normalize("NFKC").trim()) ?? [];
  return hour && minute ? `${pad(hour)}:${minute}` : null;
}

export function formatBytes(size: number): string {
  return size < 1024 * 1024 ? `${Math.ceil(size / 1024)} KB` : `${(size / 1024 / 1024).toFixed(1)} MB`;
}

export function listHref(path: string, filter: Record<string, string | number | undefined>): string {
  const given = Object.entries(filter).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}
