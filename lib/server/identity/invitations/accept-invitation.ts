import { z } from "zod";
import { parse } from "@/lib/domain/platform/parse";
import { setFirstPassword } from "@/lib/server/identity/sign-in/set-first-password";
import { deadLink, findInvitee, findLiveLink } from "./find-link";

export const acceptanceSchema = z.object({ token: z.string(), password: z.string() });

/** Spends a link on its owner's password. A password that is refused leaves the link good. */
export async function acceptInvitation(input: z.input<typeof acceptanceSchema>): Promise<{ username: string }> {
  const { token, password } = parse(acceptanceSchema, input);
  const invitee = await findInvitee(token);
  if (!invitee) throw deadLink();
  await setFirstPassword(invitee, { password }, async (w) => {
    if (!(await findLiveLink(w.tx, token))) throw deadLink();
  });
  return { username: invitee.username };
}
