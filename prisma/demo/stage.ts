import { digestOf } from "@/lib/domain/platform/log/canonical";
import { importSigningKey, signMessage } from "@/lib/formats/signing-key";
import { actorById } from "@/lib/server/identity/sign-in/load-actor";
import type { Caller } from "@/lib/server/platform/caller";

export interface Player {
  id: string;
  privateKey: JsonWebKey;
}

export interface Stage {
  /** That person at a screen, with the roles that they hold now. */
  caller(username: string): Promise<Caller>;
  /** `body` with that person's signature over it and `content`, as their browser would make it. */
  signed<Body extends object>(
    username: string,
    action: string,
    content: unknown,
    body: Body,
  ): Promise<Body & { signature: string }>;
}

/** Lets sample data and tests act as the cast, through the same commands as everyone. */
export function stage(cast: { accounts: Record<string, Player> }): Stage {
  function player(username: string): Player {
    const found = cast.accounts[username];
    if (!found) throw new Error(`Nobody in the cast is called ${username}`);
    return found;
  }

  return {
    async caller(username) {
      const actor = await actorById(player(username).id);
      if (!actor) throw new Error(`${username} is disabled, or not in this database`);
      return { actor, via: "screen" };
    },
    async signed(username, action, content, body) {
      const key = await importSigningKey(player(username).privateKey);
      return { ...body, signature: await signMessage(key, { action, digest: digestOf(content), body }) };
    },
  };
}

export interface CastAccount {
  id: string;
  organisationId: string;
  password: string;
  signingPassword: string;
  token: string;
  privateKey: JsonWebKey;
}
