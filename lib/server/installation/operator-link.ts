import { formatMoment } from "@/lib/domain/calendar/time";
import { refOf } from "@/lib/domain/people/actor";
import type { Invited } from "@/lib/domain/people/views";
import type { Person } from "@/lib/server/generated/prisma/client";
import { invite } from "@/lib/server/invitations/invite";
import { db } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";
import { changeAccess } from "@/lib/server/roster/change-access";

export async function findOperator(): Promise<Person | null> {
  return (await db()).person.findFirst({ where: { organisation: { kind: "operator" } } });
}

/** Clears the operator's credentials. Nobody stands above them, so this is for whoever can run the server's command. */
export function resetOperator(operator: Person): Promise<Invited> {
  return write(null, [operator.organisationId], async (w) => {
    await changeAccess(w, operator.id, "reset");
    w.record({
      log: operator.organisationId,
      kind: "operator.reset",
      audience: "organisation",
      subjectId: `sign-in:${operator.id}`,
      body: { person: refOf(operator) },
    });
    return invite(w, operator, "console");
  });
}

/** Straight to standard output: the logger's lines get collected and kept, and this one is a secret. */
export function printLink(purpose: string, { link, expiresAt }: Pick<Invited, "link" | "expiresAt">): void {
  const until = formatMoment(expiresAt);
  console.log(`\nOpen this link to ${purpose}. It works once, until ${until} Beijing time:\n\n  ${link}\n`);
}
