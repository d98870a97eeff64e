import { z } from "zod";
import { INSTRUCTION_TYPES } from "@/lib/domain/platform/instruction-types";

export const typesSchema = z.array(z.enum(INSTRUCTION_TYPES)).max(INSTRUCTION_TYPES.length);

/** A count of days. They are working days on the fund's calendar unless the term says otherwise. */
export const daysSchema = z.int().min(0).max(60);

/** A fraction from 0 to 1 as a decimal string, so that it stays exact: "0.015" is 1.5%. */
export const rateSchema = z.string().regex(/^(?:0(?:\.\d{1,8})?|1)$/, "RATE_MALFORMED");

/** A rate as a percentage, with the two decimals that agreements print: "0.015" gives "1.50%". */
export function formatRate(rate: string): string {
  const [whole = "0", fraction = ""] = rate.split(".");
  const digits = fraction.padEnd(4, "0");
  return `${Number(whole + digits.slice(0, 2))}.${digits.slice(2)}%`;
}

/** A typed percentage as a rate, by moving its point: "1.50" gives "0.015". Null if it is not one from 0 to 100. */
export function rateOfPercent(typed: string): string | null {
  const [, whole, fraction = ""] = /^(\d{1,3})(?:\.(\d{1,6}))?\s*%?$/.exec(typed.normalize("NFKC").trim()) ?? [];
  if (whole === undefined) return null;
  const digits = whole.padStart(3, "0");
  const rate = `${digits[0]}.${digits.slice(1)}${fraction}`.replace(/\.?0*$/, "");
  return rateSchema.safeParse(rate).success ? rate : null;
}
