import type { Invited } from "@/lib/domain/identity/views";
import { refOf } from "@/lib/domain/platform/actor";
import { formatMoment } from "@/lib/domain/platform/time";
import type { Person } from "@/lib/server/generated/prisma/client";
import { invite } from "@/lib/server/identity/invitations/invite";
import { changeAccess } from "@/lib/server/identity/rosters/change-access";
import { db } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";

export function findOperator(): Promise<Person | null> {
  return db().person.findFirst({ where: { organisation: { kind: "operator" } } });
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
