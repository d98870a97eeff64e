import { createLink } from "@/lib/server/identity/invitations/invite";
import { db } from "@/lib/server/platform/runtime";
import { findOperator, printLink, resetOperator } from "./operator-link";

/** Runs at each start of a real installation, before it serves. Until the operator can sign in, it prints a way in. */
export async function prepareInstallation(): Promise<void> {
  const operator = await findOperator();
  // Earlier links stay good, since instances that start together each print their own.
  if (!operator) printLink("create the operator", await createLink(db(), null, "console"));
  else if (operator.passwordHash === null) printLink("set the operator's password", await resetOperator(operator));
}
