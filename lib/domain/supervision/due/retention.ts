import type { ThingName } from "@/lib/domain/agreements/duties/things-due";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { addMonths } from "@/lib/domain/platform/time";

/** Taken where an agreement asks only for the statutory term: the longest that any of the presets states. */
export const USUAL_YEARS = 20;

/** These bind for as long as the fund lasts, so their years start when it ends. */
const LASTING: readonly ThingName[] = ["agreement", "contract"];

export interface Retention {
  years: number;
  /** Null while its years have not started. */
  keepUntil: string | null;
}

export function retentionOf({ records }: Terms, thing: ThingName, filedOn: string, closedOn: string | null): Retention {
  const years = records.years ?? USUAL_YEARS;
  const from = LASTING.includes(thing) ? closedOn : filedOn;
  return { years, keepUntil: from && addMonths(from, 12 * years) };
}
