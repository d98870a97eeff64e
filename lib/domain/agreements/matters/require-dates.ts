import { refusal } from "@/lib/domain/platform/refusal";

/** Refuses a matter's date that lies outside these days. One that was not given passes. */
export function requireBetween(field: string, date: string | undefined, first: string | null, last?: string): void {
  if (date === undefined) return;
  if (first && date < first) throw refusal("MATTER_DATE_TOO_EARLY", { date: first }, `values.${field}`);
  if (last && date > last) throw refusal("MATTER_DATE_TOO_LATE", { date: last }, `values.${field}`);
}
