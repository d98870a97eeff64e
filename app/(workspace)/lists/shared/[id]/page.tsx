import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { SharedListForm } from "@/components/agreements/lists/shared-list-form";
import { FollowingByCustodian } from "@/components/agreements/lists/shared-list-pieces";
import { ActionButton } from "@/components/kit/api";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Alert, Badge, fundOptions, LinkButton, Page, Split } from "@/components/kit/ui";
import { hasRole } from "@/lib/domain/platform/actor";
import { findSharedList, listSharedLists } from "@/lib/server/agreements/lists/shared/list-shared";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listRunningFunds } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { db, runtime } from "@/lib/server/platform/runtime";

export const generateMetadata = titled("sharedLists.title");

export default async function SharedListPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor("manager");
  const { id } = await orNotFound(findSharedList(actor, (await params).id));
  const [t, [view], open] = await Promise.all([
    getTranslations(),
    listSharedLists(db(), actor, id),
    listRunningFunds(actor),
  ]);
  if (!view) notFound();
  const { funds, ...list } = view;
  const count = funds.filter(({ state }) => state === "behind").length;
  return (
    <Page
      title={list.name}
      badge={<Badge>{t(`lists.kinds.${list.kind}`)}</Badge>}
      back={{ href: "/lists/shared", label: t("sharedLists.title") }}
      actions={
        <>
          {funds.some(({ state }) => state === "pending") && (
            <LinkButton href="/proposals?kind=list">{t("lists.awaiting")}</LinkButton>
          )}
          {hasRole(actor, "managerAdmin") && (
            <ActionButton
              label={t("sharedLists.remove")}
              method="delete"
              path={`/shared-lists/${id}`}
              confirm={t("sharedLists.removeHint")}
              redirect="/lists/shared"
            />
          )}
        </>
      }
    >
      {count > 0 && <Alert tone="warning">{t("sharedLists.behindHint", { count })}</Alert>}
      <Split aside={funds.length > 0 && <FollowingByCustodian funds={funds} />}>
        <SharedListForm
          installation={runtime().installationId}
          list={{ ...list, fundCodes: funds.map(({ code }) => code) }}
          funds={fundOptions(open)}
        />
      </Split>
    </Page>
  );
}
