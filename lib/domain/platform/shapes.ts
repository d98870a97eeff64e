import { z } from "zod";
import { CURRENCIES } from "./money/currency";

/* Pieces of what Hufu stores and answers with. What it takes in is read more kindly, by text.ts. */

export const amount = z
  .string()
  .regex(/^-?\d+(\.\d+)?$/)
  .describe("A decimal string with the currency's own number of decimals");

export const currency = z.enum(CURRENCIES);

export const date = z.iso.date();

export const id = z.guid();

export const fileRef = z.object({ name: z.string(), sha256: z.string() });

export const bankAccount = z.object({ currency, name: z.string(), number: z.string(), bankName: z.string() });
