import { z } from "zod";
import { parse } from "@/lib/domain/parse";
import { type PersonRef, refOf } from "@/lib/domain/people/actor";
import { passwordText } from "@/lib/domain/people/schemas";
import { conflict } from "@/lib/domain/refusal";
import { write } from "@/lib/server/platform/write";
import { hashPassword } from "./passwords";

const schema = z.object({ password: passwordText });

/** For a newcomer, who cannot sign in yet: whoever calls this has established who they are. It never replaces one. */
export async function setFirstPassword(person: PersonRef, input: z.input<typeof schema>): Promise<void> {
  const passwordHash = await hashPassword(parse(schema, input).password);
  await write(null, [person.organisationId], async (w) => {
    const { count } = await w.tx.person.updateMany({
      where: { id: person.id, passwordHash: null },
      data: { passwordHash },
    });
    if (count === 0) throw conflict("PASSWORD_ALREADY_SET");
    w.record({
      log: person.organisationId,
      kind: "password.set",
      audience: "organisation",
      // Apart from the person's own subject, all of which counterparties may read.
      subjectId: `sign-in:${person.id}`,
      body: { actor: refOf(person) },
    });
  });
}
