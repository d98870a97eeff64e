import type { ConfirmedNotice } from "@/lib/domain/agreements/notices/notice";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { noticeInForceSql, noticeOf } from "@/lib/server/agreements/notices/notice-of";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson } from "@/lib/server/platform/database/query-json";

const NOTICE_AT = `SELECT json_build_object('id', (${noticeInForceSql("$1::uuid", "$2::timestamptz")}))::text AS json`;

export async function noticeAt(tx: Tx, fundId: string, at: Date): Promise<ConfirmedNotice | null> {
  return noticeOf(tx, (await queryJson<{ id: string | null }>(tx, NOTICE_AT, fundId, at.toISOString())).id);
}

/** Null before the fund was opened. */
export async function termsAt(tx: Tx, fundId: string, at: Date): Promise<{ id: string; terms: Terms } | null> {
  const where = { fundId, effectiveAt: { lte: at } };
  const found = await tx.termsVersion.findFirst({ where, select: { id: true }, orderBy: { version: "desc" } });
  return found && { id: found.id, terms: await termsOf(tx, found.id) };
}
