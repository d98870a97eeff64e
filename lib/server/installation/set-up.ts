import type { z } from "zod";
import { newOperatorSchema } from "@/lib/domain/identity/schemas";
import { parse } from "@/lib/domain/platform/parse";
import { acceptanceSchema } from "@/lib/server/identity/invitations/accept-invitation";
import { deadLink, isSetupLink } from "@/lib/server/identity/invitations/find-link";
import { closeLinksOf } from "@/lib/server/identity/invitations/invite";
import { createOperator } from "@/lib/server/identity/rosters/create-operator";
import { requireSoundPassword, setFirstPassword } from "@/lib/server/identity/sign-in/set-first-password";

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
