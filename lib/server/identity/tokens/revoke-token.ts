import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { findToken, type TokenView } from "./list-tokens";

/** Revoking again changes nothing. */
export async function revokeToken(caller: Caller, wanted: string): Promise<TokenView> {
  const token = await findToken(caller.actor, wanted);
  const { id, name, owner } = token;
  const log = caller.actor.organisationId;
  return write(caller, [log], async (w) => {
    const { count } = await w.tx.apiToken.updateMany({
      where: { id, revokedAt: null },
      data: { revokedAt: new Date() },
    });
    if (count > 0)
      w.record({ log, kind: "token.revoke", audience: "organisation", subjectId: id, body: { name, owner } });
    return { ...token, status: "revoked" };
  });
}
