import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { RecoverAdmin } from "@/components/people/organisation-dialogs";
import { Badge, Page } from "@/components/ui";
import { hasDuty, type OrganisationKind } from "@/lib/domain/people/actor";
import { orNotFound } from "@/lib/server/access/or-not-found";
import { requireActor } from "@/lib/server/auth/current-actor";
import { listRoster } from "@/lib/server/roster/list-roster";
import { findOrganisation, ROSTER_READERS } from "@/lib/server/roster/roster-access";
import { type Query, RosterViews } from "../../people/roster-views";

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<Query>;
}

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations())("nav.organisations") };
}

export default async function OrganisationPage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await requireActor(...ROSTER_READERS);
  const t = await getTranslations();
  const { id, name, kind } = await orNotFound(findOrganisation(actor, (await params).id));
  const operator = hasDuty(actor, "operator");
  return (
    <Page
      title={name}
      badge={<Badge>{t(`orgKinds.${kind as OrganisationKind}`)}</Badge>}
      description={t(`organisations.${operator ? "operator" : "party"}.rosterHint`)}
      back={{ href: "/organisations", label: t("nav.organisations") }}
      actions={operator && <RecoverAdmin organisationId={id} admins={(await listRoster(actor, id)).items} />}
    >
      <RosterViews actor={actor} organisationId={id} path={`/organisations/${id}`} query={await searchParams} />
    </Page>
  );
}
