import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { Badge, Code, Moment, TableCard } from "@/components/kit/ui";
import { IDLE_MINUTES, SESSION_HOURS } from "@/lib/domain/identity/session";
import { requireActor, requireSession } from "@/lib/server/identity/sign-in/current-actor";
import { listOwnSessions } from "@/lib/server/identity/sign-in/own-sessions";

export default async function SessionsPage(): Promise<ReactNode> {
  const { items } = await listOwnSessions(await requireActor(), (await requireSession()).id);
  const t = await getTranslations("account.sessions");
  return (
    <TableCard
      title={t("title")}
      description={t("description", { minutes: IDLE_MINUTES, hours: SESSION_HOURS })}
      actions={items.length > 1 && <ActionButton size="sm" label={t("endOthers")} path="/me/sessions/end-others" />}
      rows={items}
      columns={[
        { header: t("device"), cell: ({ device }) => device || t("unknownDevice") },
        { header: t("address"), cell: ({ address }) => <Code>{address}</Code> },
        { header: t("since"), cell: ({ createdAt }) => <Moment value={createdAt} /> },
        { header: t("lastActive"), cell: ({ lastActiveAt }) => <Moment value={lastActiveAt} /> },
        {
          header: t("session"),
          cell: ({ id, current }) =>
            current ? (
              <Badge tone="success">{t("current")}</Badge>
            ) : (
              <ActionButton size="sm" label={t("end")} path={`/me/sessions/${id}/end`} />
            ),
        },
      ]}
    />
  );
}
