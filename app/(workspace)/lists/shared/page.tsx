import { Plus } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ListTabs } from "@/components/agreements/lists/list-tabs";
import { FollowingBadges } from "@/components/agreements/lists/shared-list-pieces";
import { titled } from "@/components/kit/shell/pages";
import { LinkButton, Page, Table } from "@/components/kit/ui";
import { listSharedLists } from "@/lib/server/agreements/lists/shared/list-shared";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { db } from "@/lib/server/platform/runtime";

export const generateMetadata = titled("sharedLists.title");

export default async function SharedListsPage(): Promise<ReactNode> {
  const actor = await requireActor("manager");
  const [t, lists] = await Promise.all([getTranslations(), listSharedLists(db(), actor)]);
  const add = (
    <LinkButton href="/lists/shared/new" variant="primary" icon={<Plus />}>
      {t("sharedLists.new")}
    </LinkButton>
  );
  return (
    <Page title={t("nav.lists")} actions={add}>
      <ListTabs actor={actor} current="shared" />
      <p className="text-muted">{t("sharedLists.about")}</p>
      <Table
        label={t("sharedLists.title")}
        rows={lists}
        rowHref={({ id }) => `/lists/shared/${id}`}
        empty={t("sharedLists.empty")}
        columns={[
          { header: t("sharedLists.name"), cell: ({ name }) => name, sub: ({ kind }) => t(`lists.kinds.${kind}`) },
          { header: t("sharedLists.lines"), numeric: true, cell: ({ items }) => items.length },
          { header: t("sharedLists.funds"), numeric: true, cell: ({ funds }) => funds.length },
          { header: t("sharedLists.progress"), cell: ({ funds }) => <FollowingBadges funds={funds} /> },
        ]}
      />
    </Page>
  );
}
