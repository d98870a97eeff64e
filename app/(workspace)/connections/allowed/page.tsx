import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DeleteButton } from "@/components/kit/api";
import { Card, Code, EmptyState, Table } from "@/components/kit/ui";
import { AllowDialog } from "@/components/work/delivery/dialogs";
import { hasRole } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listAllowed } from "@/lib/server/platform/outbound/allow-list";
import { CHANNEL_ADMINS } from "@/lib/server/work/delivery/channels";

export default async function AllowedPage(): Promise<ReactNode> {
  const operator = hasRole(await requireActor("operator", ...CHANNEL_ADMINS), "operator");
  const [t, common] = await Promise.all([getTranslations("connections.allowed"), getTranslations("common")]);
  return (
    <Card flush title={t("title")} description={t("description")} actions={operator && <AllowDialog />}>
      <Table
        label={t("destination")}
        rows={await listAllowed()}
        empty={<EmptyState title={t("empty")} description={t("emptyHint")} />}
        columns={[
          { header: t("destination"), cell: ({ destination }) => <Code>{destination}</Code> },
          { header: common("type"), cell: ({ destination }) => t(destination.startsWith("@") ? "mail" : "web") },
          operator && {
            header: common("actions"),
            numeric: true,
            cell: ({ id, destination }) => (
              <DeleteButton
                path={`/allowed-destinations/${id}`}
                label={common("remove")}
                confirm={t("confirmRemove", { destination })}
              />
            ),
          },
        ]}
      />
    </Card>
  );
}
