import { ROSTER_ACTION } from "@/lib/domain/identity/roster";
import type { PersonRef } from "@/lib/domain/platform/actor";
import { createSigningKey, type NewSigningKey } from "@/lib/formats/signing-key";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { registerKey } from "@/lib/server/identity/keys/register-key";
import { addPerson } from "@/lib/server/identity/rosters/add-person";
import { createOperator } from "@/lib/server/identity/rosters/create-operator";
import { createOrganisation } from "@/lib/server/identity/rosters/create-organisation";
import { proposeRosterChange } from "@/lib/server/identity/rosters/propose-roster-change";
import { signRosterChange } from "@/lib/server/identity/rosters/sign-roster-change";
import { setFirstPassword } from "@/lib/server/identity/sign-in/set-first-password";
import { issueToken } from "@/lib/server/identity/tokens/issue-token";
import { findPaymentSystem } from "@/lib/server/instructions/bank/list-payment-systems";
import { confirmPaymentSystem, proposePaymentSystem } from "@/lib/server/instructions/bank/register-payment-system";
import { OPERATOR, type Part, PARTS, type Troupe, type TroupeKey, TROUPES, type Username } from "./parts";
import { type CastAccount, stage } from "./stage";

export interface People {
  accounts: Record<Username, CastAccount> & Record<string, CastAccount>;
  organisations: Record<TroupeKey | "operator", string>;
}

const passwordOf = (username: string): string => `demo-login-${username}`;
const signingPasswordOf = (username: string): string => `demo-sign-${username}`;

/** Wrapping a key is slow on purpose, so it runs on other threads, two at a time, while the database works. */
function keysInBackground(usernames: string[]): Map<string, Promise<NewSigningKey>> {
  const keys: [string, Promise<NewSigningKey>][] = [];
  for (const username of usernames) {
    const turn = keys.at(-2)?.[1] ?? Promise.resolve();
    keys.push([username, turn.then(() => createSigningKey(signingPasswordOf(username)))]);
  }
  return new Map(keys);
}

export const partsOf = ({ admins, staff }: Troupe): Part[] => [...admins, ...staff];

interface Admissions {
  /** What a newcomer does for themselves. Gives their key's id. */
  arrive(person: PersonRef): Promise<string>;
  /** Founds an organisation and puts its people on the roster. Gives its id. */
  found(troupe: Troupe): Promise<string>;
  tokenIds: ReadonlyMap<string, string>;
}

/** Gives each of `parts`, who arrive in that order, a password, a key and a token, and adds them to `accounts`. */
export function admissions(accounts: Record<string, CastAccount>, parts: Part[]): Admissions {
  const keys = keysInBackground(parts.map(({ username }) => username));
  const tokenIds = new Map<string, string>();
  const { caller, signed } = stage({ accounts });

  async function arrive(person: PersonRef): Promise<string> {
    const { id, organisationId, username } = person;
    const password = passwordOf(username);
    await setFirstPassword(person, { password });
    const key = await keys.get(username);
    if (!key) throw new Error(`${username} has no part`);
    const account = {
      id,
      organisationId,
      password,
      signingPassword: signingPasswordOf(username),
      token: "",
      privateKey: key.privateKey,
    };
    accounts[username] = account;
    const self = await caller(username);
    const issued = await issueToken(self, { name: "演示", lifeDays: null });
    account.token = issued.token;
    tokenIds.set(username, issued.id);
    return (await registerKey(self, { publicKey: key.publicKey, wrapped: key.wrapped })).id;
  }

  async function found({ kind, name, admins, staff }: Troupe): Promise<string> {
    const organisation = await createOrganisation(await caller(OPERATOR.username), { kind, name, admins });
    for (const founder of organisation.founders) await arrive(founder);
    const admin = await caller(admins[0].username);
    for (const { roles, ...part } of staff) {
      const person = await addPerson(admin, part);
      const keyId = await arrive(person);
      const change = await proposeRosterChange(admin, { personId: person.id, grant: { roles, caps: null }, keyId });
      for (const { username } of admins) {
        await signRosterChange(await caller(username), change.id, await signed(username, ROSTER_ACTION, change, {}));
      }
    }
    return organisation.id;
  }

  return { arrive, found, tokenIds };
}

/** Founds the organisations and puts everyone on a roster. */
export async function seedPeople(): Promise<People> {
  const troupes = Object.entries<Troupe>(TROUPES);
  const accounts: Record<string, CastAccount> = {};
  const { caller, signed } = stage({ accounts });
  const { arrive, found, tokenIds } = admissions(accounts, [OPERATOR, ...Object.values(TROUPES).flatMap(partsOf)]);

  async function registerPaymentSystem(tokenId: string, [first, second]: [string, string]): Promise<void> {
    const { content } = await findPaymentSystem((await caller(first)).actor, tokenId);
    const by = (admin: string, step: string): Promise<{ signature: string }> =>
      signed(admin, `payment-system.${step}`, content, {});
    await proposePaymentSystem(await caller(first), tokenId, await by(first, "propose"));
    await confirmPaymentSystem(await caller(second), tokenId, await by(second, "confirm"));
  }

  const operator = await createOperator(OPERATOR);
  for (const founder of operator.founders) await arrive(founder);
  const organisations: Record<string, string> = { operator: operator.id };
  for (const [key, troupe] of troupes) organisations[key] = await found(troupe);
  await registerPaymentSystem(tokenIds.get("clerk") ?? "", ["custodian-admin", "custodian-admin2"]);
  return { accounts, organisations } as People;
}

/** The rows from which any instance can show the demo's credentials. */
export function demoAccountRows({ accounts }: People, parts = PARTS, first = 0): Prisma.DemoAccountCreateManyInput[] {
  return parts.map(({ username, extra }, index) => {
    const { id, password, signingPassword, token, privateKey } = accounts[username as Username];
    return {
      personId: id,
      position: first + index,
      offered: !extra,
      password,
      signingPassword,
      token,
      privateKey: { ...privateKey } as object,
    };
  });
}
