import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Fingerprint } from "@/components/agreements/notices/notice-document";
import { StopKeyDialog } from "@/components/instructions/bank/settings-dialogs";
import { Badge, Code, EmptyState, LinkButton, Moment, Sub, TableCard, TextLink } from "@/components/kit/ui";
import { hasRole } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listSystems, SYSTEM_READERS } from "@/lib/server/instructions/systems/list-systems";

export default async function SystemsPage(): Promise<ReactNode> {
  const actor = await requireActor(...SYSTEM_READERS);
  const manages = hasRole(actor, "managerAdmin");
  const [t, common] = await Promise.all([getTranslations("systems"), getTranslations("common")]);
  const register = manages && (
    <LinkButton size="sm" href="/notices">
      {t("toNotices")}
    </LinkButton>
  );
  return (
    <TableCard
      title={t("title")}
      description={t("description")}
      actions={register}
      rows={await listSystems(actor)}
      rowKey={({ managerName, fingerprint }) => managerName + fingerprint}
      empty={<EmptyState title={t("empty")} description={t("emptyHint")} />}
      columns={[
        !manages && { header: common("manager"), cell: ({ managerName }) => managerName },
        { header: t("name"), cell: ({ name }) => name, sub: ({ systemId }) => <Code>{systemId}</Code> },
        {
          header: t("key"),
          cell: ({ algorithm, fingerprint }) => (
            <>
              {algorithm} <Fingerprint value={fingerprint} />
            </>
          ),
        },
        {
          header: t("notice"),
          cell: ({ notice }) => <TextLink href={`/notices/${notice.id}`}>{notice.number}</TextLink>,
        },
        {
          header: common("status"),
          cell: ({ stopped, fundCodes }) =>
            stopped ? (
              <>
                <Badge tone="danger">{t("stopped")}</Badge> <Moment value={stopped.at} />
                <Sub>{stopped.reason}</Sub>
              </>
            ) : (
              <Badge tone={fundCodes.length > 0 ? "success" : "neutral"}>
                {t("inForce", { count: fundCodes.length })}
              </Badge>
            ),
        },
        manages && { header: common("actions"), numeric: true, cell: (system) => <StopKeyDialog system={system} /> },
      ]}
    />
  );
}
