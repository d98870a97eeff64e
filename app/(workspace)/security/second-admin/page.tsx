import { randomUUID } from "node:crypto";
import type { ReactNode } from "react";
import { getTranslations } from "next-intl/server";
import { ActionButton } from "@/components/kit/api";
import { ProposalBadge, WhoAndWhen } from "@/components/kit/proposals/proposal-pieces";
import { Alert, Table } from "@/components/kit/ui";
import { OUTGOING, waiverContentOf } from "@/lib/domain/platform/proposal";
import { proposalMessage } from "@/lib/i18n/keys";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOutgoing } from "@/lib/server/platform/proposals/outgoing";
import { getSecondAdminRule } from "@/lib/server/platform/proposals/second-admin-rule";
import { runtime } from "@/lib/server/platform/runtime";

export default async function SecondAdminPage(): Promise<ReactNode> {
  const actor = await requireActor(...OUTGOING.proposers);
  const [t, { required }, held] = await Promise.all([
    getTranslations(),
    getSecondAdminRule(actor),
    listOutgoing(actor),
  ]);
  const { installationId } = runtime();
  const id = randomUUID();
  const action = required ? (
    <ActionButton
      label={t("proposals.secondAdmin.waive")}
      confirm={t("proposals.secondAdmin.waiveHint")}
      path="/security/second-admin/waive"
      body={{ id }}
      sign={{ action: "second-admin.propose", content: waiverContentOf(id, installationId, actor.organisationId) }}
      success={t("proposals.held")}
    />
  ) : (
    <ActionButton
      variant="primary"
      label={t("proposals.secondAdmin.require")}
      confirm={t("proposals.secondAdmin.requireHint")}
      path="/security/second-admin/require"
    />
  );
  return (
    <>
      <Alert
        tone={required ? "success" : "info"}
        title={t(required ? "proposals.secondAdmin.on" : "proposals.secondAdmin.off")}
        action={action}
      >
        {t("proposals.secondAdmin.explanation")}
      </Alert>
      <Table
        label={t("proposals.secondAdmin.title")}
        rows={held}
        rowKey={(row) => row.id}
        rowHref={(row) => `/proposals/outgoing/${row.id}`}
        empty={t("proposals.secondAdmin.none")}
        columns={[
          { header: t("common.details"), cell: ({ kind, title }) => `${t(proposalMessage(kind, "name"))} ${title}` },
          { header: t("proposals.proposedBy"), cell: ({ proposed }) => <WhoAndWhen {...proposed} /> },
          {
            header: t("proposals.decidedBy"),
            cell: ({ decided }) => decided && <WhoAndWhen by={decided.by} at={decided.at} />,
          },
          { header: t("common.status"), cell: ({ status }) => <ProposalBadge rules={OUTGOING} status={status} /> },
        ]}
      />
    </>
  );
}
