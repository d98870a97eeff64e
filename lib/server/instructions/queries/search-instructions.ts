import type { Actor } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { type FieldProblem, isRefusal } from "@/lib/domain/platform/refusal";
import { type InstructionFilter, instructionFilterSchema } from "./filter";
import { type InstructionPage, listInstructions } from "./list-instructions";

export type Query = Record<string, string | string[] | undefined>;

interface InstructionSearch extends InstructionPage {
  /** Filters that could not be read. The list is then empty, as a wider one would mislead. */
  problems: FieldProblem[];
}

/** A list as a page's address asks for it. */
export async function searchInstructions(
  actor: Actor,
  query: Query,
  defaults: InstructionFilter = {},
): Promise<InstructionSearch> {
  try {
    const given = Object.fromEntries(Object.entries(query).filter(([, value]) => value));
    return {
      ...(await listInstructions(actor, { ...defaults, ...parse(instructionFilterSchema, given) })),
      problems: [],
    };
  } catch (error) {
    if (!isRefusal(error) || !error.details.fields) throw error;
    return { items: [], nextCursor: null, problems: error.details.fields };
  }
}
