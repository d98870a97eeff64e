import type { Role } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { runtime } from "@/lib/server/platform/runtime";

export interface DemoAccount {
  username: string;
  name: string;
  /** The organisation's name. */
  organisation: string;
  roles: Role[];
  password: string;
  signingPassword: string;
}

/** What the demo's sign-in page offers. Empty in a real installation. */
export async function listDemoAccounts(): Promise<DemoAccount[]> {
  const { db, settings } = runtime();
  if (!settings.demo) return [];
  const accounts = await db.demoAccount.findMany({ where: { offered: true }, orderBy: { position: "asc" } });
  const people = await db.person.findMany({
    where: { id: { in: accounts.map(({ personId }) => personId) }, disabledAt: null },
    select: { id: true, username: true, name: true, roles: true, organisation: { select: { name: true } } },
  });
  return accounts.flatMap(({ personId, password, signingPassword }) => {
    const person = people.find(({ id }) => id === personId);
    if (!person) return [];
    const { username, name, organisation, roles } = person;
    return { username, name, organisation: organisation.name, roles, password, signingPassword };
  });
}

/** Only for the key that the demo came with: one made since has a password of its owner's choosing. */
export async function demoSigningPassword(personId: string, fingerprint: string): Promise<string | null> {
  const { db, settings } = runtime();
  const account = settings.demo ? await db.demoAccount.findUnique({ where: { personId } }) : null;
  if (!account) return null;
  const { crv, kty, x, y } = account.privateKey;
  return digestOf({ crv, kty, x, y }) === fingerprint ? account.signingPassword : null;
}
