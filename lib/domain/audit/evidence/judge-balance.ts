import { BALANCE, type BalanceContent, balanceContentSchema } from "@/lib/domain/cash/balance-confirmation";
import { hasRole, type PersonRef } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { opaqueSubject } from "@/lib/domain/platform/log/entry";
import type { SignedAct } from "@/lib/domain/platform/signature";
import type { Basis, Proved } from "./basis";
import { ensure } from "./fault";

export interface SignedBalance {
  content: BalanceContent;
  actor: PersonRef;
  signed: SignedAct;
  at: string;
  isKeyStolen: boolean;
}

/** An entry that is to be the custodian's signature on the balance confirmation with this id. */
export function judgeBalance(basis: Basis, { header, body }: Proved, id: string): SignedBalance {
  ensure(header.kind === "balance.confirm" && header.subject === opaqueSubject(header.log, id), "foreignRecord");
  const { actor, signed } = body as Pick<SignedBalance, "actor" | "signed">;
  const content = balanceContentSchema.parse(body.content);
  const isOurs = content.installation === basis.installation && content.fundCode === basis.fund.code;
  ensure(isOurs && content.id === id, "foreignRecord");
  const about = { name: actor.name };
  ensure(signed.action === header.kind && signed.digest === digestOf(body.content), "signedOther", about);
  basis.rosters.requireSigned(actor, header.at, signed);
  const signer = basis.actorAt(actor, header.at);
  ensure(signer.organisationKind === "custodian" && hasRole(signer, ...BALANCE.deciders), "roleLacking", about);
  const isKeyStolen = basis.keyAt(actor.id, signed.keyFingerprint, Infinity)?.status === "revoked";
  return { content, actor, signed, at: header.at, isKeyStolen };
}
