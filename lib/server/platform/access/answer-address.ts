import type { z } from "zod";
import { parse } from "@/lib/domain/platform/parse";
import { requireDatesInOrder } from "@/lib/domain/platform/period";
import { type FieldProblem, isRefusal } from "@/lib/domain/platform/refusal";
import { orNotFound } from "./or-not-found";

/** For pages: runs a query on the filters in the address. Those that cannot be read come back, to be shown. */
export async function answerAddress<Schema extends z.ZodType, Answer>(
  schema: Schema,
  address: Record<string, unknown>,
  query: (filter: z.output<Schema>) => Promise<Answer>,
): Promise<{ answer: Answer | null; problems: FieldProblem[] }> {
  try {
    const given = Object.fromEntries(Object.entries(address).filter(([, value]) => value));
    requireDatesInOrder(given);
    return { answer: await orNotFound(query(parse(schema, given))), problems: [] };
  } catch (error) {
    if (!isRefusal(error) || !error.details.fields) throw error;
    return { answer: null, problems: error.details.fields };
  }
}
