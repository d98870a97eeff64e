import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Fingerprint } from "@/components/identity/keys/fingerprint";
import { Badge, FilterBar, Pager, Table } from "@/components/kit/ui";
import type { PersonView } from "@/lib/domain/identity/views";
import type { OrganisationKind } from "@/lib/domain/platform/actor";
import type { Paged } from "@/lib/domain/platform/paged";
import { InviteAgain } from "./invite-dialogs";
import { GrantInWords, PersonBadge } from "./pieces";
import { GrantDialog } from "./roles-dialog";

function KeyInUse({ keys }: Pick<PersonView, "keys">): ReactNode {
  const t = useTranslations("keys");
  const active = keys.find(({ status }) => status === "active");
  const waiting = keys.some(({ status }) => status === "pending");
  return (
    <div className="flex items-center gap-2">
      {active && <Fingerprint value={active.fingerprint} />}
      {waiting && <Badge tone="warning">{t("newWaiting")}</Badge>}
      {!active && !waiting && <span className="text-muted">{t("noneInUse")}</span>}
    </div>
  );
}

/** `keeps` is the kind of the organisation, given when the reader is one of the admins who keep this roster. */
export function RosterTable({ roster, keeps }: { roster: Paged<PersonView>; keeps?: OrganisationKind }): ReactNode {
  const t = useTranslations();
  return (
    <>
      <FilterBar filters={[{ name: "q", type: "search", label: t("roster.search") }]} />
      <Table
        label={t("roster.title")}
        rows={roster.items}
        rowHref={({ id }) => keeps && `/people/${id}`}
        empty={t("roster.noMatch")}
        columns={[
          {
            header: t("common.person"),
            className: "wrap-anywhere",
            cell: ({ name }) => name,
            sub: ({ username }) => username,
          },
          { header: t("roster.roles"), cell: (person) => <GrantInWords grant={person} /> },
          { header: t("common.status"), cell: ({ status }) => <PersonBadge status={status} /> },
          { header: t("signer.fingerprint"), cell: ({ keys }) => <KeyInUse keys={keys} /> },
          (keeps !== undefined || roster.items.some(({ mayInvite }) => mayInvite)) && {
            header: t("common.actions"),
            cell: (person) => (
              <div className="flex gap-1.5">
                {keeps && person.status !== "disabled" && <GrantDialog person={person} kind={keeps} size="sm" />}
                {person.mayInvite && <InviteAgain person={person} size="sm" />}
              </div>
            ),
          },
        ]}
      />
      <Pager next={roster.nextCursor} />
    </>
  );
}
