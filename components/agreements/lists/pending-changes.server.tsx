import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Card, LinkButton } from "@/components/kit/ui";
import type { Actor } from "@/lib/domain/platform/actor";
import { mayConfirm } from "@/lib/domain/platform/proposal";
import { listChanges } from "@/lib/server/agreements/lists/list-changes";
import { ChangeTable } from "./change-table";

const SHOWN = 5;

/** The newest changes that await a decision. */
export async function PendingChanges({ actor }: { actor: Actor }): Promise<ReactNode> {
  const [t, { items: changes }] = await Promise.all([
    getTranslations("lists"),
    listChanges(actor, { status: "pending" }),
  ]);
  if (changes.length === 0) return null;
  const all = changes.length > SHOWN && (
    <LinkButton size="sm" href={changes.some(mayConfirm) ? "/proposals?kind=list" : "/lists/changes?status=pending"}>
      {t("seeAll")}
    </LinkButton>
  );
  return (
    <Card title={t("awaiting")} description={t("awaitingHint")} actions={all} flush>
      <ChangeTable label={t("awaiting")} changes={changes.slice(0, SHOWN)} />
    </Card>
  );
}
