import type { PaymentSystemView } from "@/lib/domain/instructions/bank/payment-system";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { mayFreeMoney } from "@/lib/domain/platform/takes-two";
import { toIso } from "@/lib/domain/platform/time";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db, runtime } from "@/lib/server/platform/runtime";

type Admin = { id: string; name: string } | null;

interface Row {
  tokenId: string;
  name: string;
  ownerId: string;
  owner: string;
  expiresAt: string | null;
  inherited: boolean;
  proposedBy: Admin;
  confirmedBy: Admin;
}

/** An admin's signature counts until their key is reported stolen. */
const signatory = (step: string): string => `(
  SELECT json_build_object('id', a."id", 'name', a."name") FROM "Person" a JOIN "SigningKey" k ON k."personId" = a."id"
  WHERE a."id" = s."${step}ById" AND k."fingerprint" = s."${step}Key" AND k."status" <> 'revoked'
)`;

const ANSWERING_TOKENS = `
  SELECT coalesce(json_agg(json_build_object(
    'tokenId', t."id", 'name', t."name", 'ownerId', p."id", 'owner', p."name", 'expiresAt', t."expiresAt",
    'inherited', coalesce(s."inherited", false), 'proposedBy', ${signatory("proposed")}, 'confirmedBy', ${signatory("confirmed")}
  ) ORDER BY s."tokenId" IS NULL, t."createdAt" DESC, t."id"), '[]')::text AS json
  FROM "Person" p JOIN "ApiToken" t ON t."personId" = p."id" LEFT JOIN "PaymentSystem" s ON s."tokenId" = t."id"
  WHERE p."organisationId" = $1::uuid AND ($2::uuid IS NULL OR t."id" = $2::uuid)
    AND t."revokedAt" IS NULL AND (t."expiresAt" IS NULL OR t."expiresAt" > now())
    AND t."scopes" && ARRAY['bank', 'all'] AND (p."roles" && ARRAY['clerk', 'approver'] OR s."tokenId" IS NOT NULL)`;

const isRegistered = ({ inherited, proposedBy, confirmedBy }: Row): boolean =>
  inherited || mayFreeMoney([proposedBy, confirmedBy].flatMap((admin) => (admin ? { personId: admin.id } : [])));

function actionsOf(actor: Actor, { inherited, proposedBy, confirmedBy }: Row): PaymentSystemView["actions"] {
  if (!proposedBy) return inherited ? ["propose", "withdraw"] : ["propose"];
  return confirmedBy || proposedBy.id === actor.id ? ["withdraw"] : ["confirm", "withdraw"];
}

export async function readPaymentSystems(tx: Tx, actor: Actor, tokenId: string | null): Promise<PaymentSystemView[]> {
  const { installationId: installation } = runtime();
  const rows = await queryJson<Row[]>(tx, ANSWERING_TOKENS, actor.organisationId, tokenId);
  return rows.map((row) => ({
    content: { installation, tokenId: row.tokenId, name: row.name, ownerId: row.ownerId, owner: row.owner },
    expiresAt: row.expiresAt && toIso(new Date(row.expiresAt)),
    registered: isRegistered(row),
    inherited: row.inherited,
    proposedBy: row.proposedBy?.name ?? null,
    confirmedBy: (row.proposedBy && row.confirmedBy?.name) ?? null,
    actions: actionsOf(actor, row),
  }));
}

/** Every live token with which the custodian's people could answer for the bank, registered or not. */
export async function listPaymentSystems(actor: Actor): Promise<PaymentSystemView[]> {
  requireRole(actor, "custodianAdmin");
  return readPaymentSystems(db(), actor, null);
}

export async function findPaymentSystem(actor: Actor, tokenId: string): Promise<PaymentSystemView> {
  if (!hasRole(actor, "custodian")) throw notFound();
  return findById(tokenId, async () => (await readPaymentSystems(db(), actor, tokenId))[0]);
}

/** Whether the caller is a registered payment system. Its owner at a screen, or with another token, is not. */
export async function isPaymentSystem(tx: Tx, { actor, tokenId }: Caller): Promise<boolean> {
  return tokenId !== undefined && (await readPaymentSystems(tx, actor, tokenId)).some(({ registered }) => registered);
}
