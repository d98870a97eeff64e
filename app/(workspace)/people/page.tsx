import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { InvitePerson } from "@/components/people/invite-dialogs";
import { PendingChanges } from "@/components/people/pending-changes";
import { Page } from "@/components/ui";
import { requireActor } from "@/lib/server/auth/current-actor";
import { listPendingChanges } from "@/lib/server/roster/list-pending-changes";
import { type Query, RosterViews } from "./roster-views";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations())("nav.people") };
}

export default async function PeoplePage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await requireActor("admin");
  const t = await getTranslations();
  return (
    <Page title={t("nav.people")} description={t("roster.description")} actions={<InvitePerson />}>
      <PendingChanges changes={await listPendingChanges(actor)} />
      <RosterViews actor={actor} organisationId={actor.organisationId} path="/people" query={await searchParams} />
    </Page>
  );
}
