import type { z } from "zod";
import { newOperatorSchema } from "@/lib/domain/identity/schemas";
import { parse } from "@/lib/domain/platform/parse";
import { conflict } from "@/lib/domain/platform/refusal";
import { write } from "@/lib/server/platform/write";
import { type FoundedOrganisation, foundOrganisation } from "./found-organisation";

/** An installation's first act, so it has no caller. A unique index lets it succeed only once. */
export async function createOperator(input: z.input<typeof newOperatorSchema>): Promise<FoundedOrganisation> {
  const { organisationName, ...person } = parse(newOperatorSchema, input);
  return write(null, [], async (w) => {
    const founded = await foundOrganisation(w, { kind: "operator", name: organisationName }, [person]);
    if (!founded) throw conflict("OPERATOR_EXISTS");
    return founded;
  });
}
