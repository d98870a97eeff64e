import type { z } from "zod";
import { parse } from "@/lib/domain/parse";
import { newOperatorSchema } from "@/lib/domain/people/schemas";
import { requireSoundPassword, setFirstPassword } from "@/lib/server/auth/set-first-password";
import { acceptanceSchema } from "@/lib/server/invitations/accept-invitation";
import { deadLink, isSetupLink } from "@/lib/server/invitations/find-link";
import { closeLinksOf } from "@/lib/server/invitations/invite";
import { createOperator } from "@/lib/server/roster/create-operator";

export const setupSchema = newOperatorSchema.extend(acceptanceSchema.shape);

/** Creates the operator, for whoever holds a link that the server printed. */
export async function setUp(input: z.input<typeof setupSchema>): Promise<{ username: string }> {
  const { token, password, ...operator } = parse(setupSchema, input);
  if (!(await isSetupLink(token))) throw deadLink();
  requireSoundPassword(password, operator);
  for (const founder of (await createOperator(operator)).founders) {
    await setFirstPassword(founder, { password }, (w) => closeLinksOf(w.tx, null));
  }
  return { username: operator.username };
}
