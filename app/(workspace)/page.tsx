import { CircleCheck } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { NewcomerNotice } from "@/components/identity/rosters/pieces";
import { InstructionTable } from "@/components/instructions/list/instruction-table";
import { NewInstructionButton } from "@/components/instructions/list/new-instruction-button";
import { AUDIT_DAYS, tilesFor } from "@/components/instructions/list/tiles";
import { QueueButtons } from "@/components/instructions/queue/queue-list";
import { titled } from "@/components/kit/shell/pages";
import { Shortcuts } from "@/components/kit/shell/shortcuts";
import { Card, EmptyState, LinkButton, Page, Stat, Stats } from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import { ChecklistCard } from "@/components/work/dashboard/checklist";
import { InboxCard } from "@/components/work/inbox-card";
import { type Actor, FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { countInstructions, listInstructions } from "@/lib/server/instructions/queries/list-instructions";
import { runtime } from "@/lib/server/platform/runtime";
import { getChecklist } from "@/lib/server/work/dashboard/get-checklist";
import { currentInbox } from "@/lib/server/work/inbox/current-inbox";

export const generateMetadata = titled("nav.home");

async function Counts({ actor }: { actor: Actor }): Promise<ReactNode> {
  const t = await getTranslations();
  const tiles = tilesFor(actor.organisationKind, beijingDate(runtime().clock.now()));
  const counts = await Promise.all(
    tiles.map(({ path, filter }) => countInstructions(actor, path === "/queue" ? { ...filter, desk: "mine" } : filter)),
  );
  const hint = actor.organisationKind === "auditor" && t("instructionLists.home.lastDays", { days: AUDIT_DAYS });
  return (
    <Stats>
      {tiles.map(({ label, path, filter, tone }, index) => (
        <Stat
          key={label}
          label={t(label)}
          value={counts[index]}
          tone={tone}
          hint={hint}
          href={listHref(path, filter)}
        />
      ))}
    </Stats>
  );
}

async function NeedsMe({ actor }: { actor: Actor }): Promise<ReactNode> {
  const t = await getTranslations("instructionLists");
  const custodian = hasRole(actor, "custodian");
  const filter = { needs: "me", order: custodian ? "due" : "deadline" } as const;
  const { items, nextCursor } = await listInstructions(actor, { ...filter, limit: 20 });
  const all = nextCursor && <LinkButton href="/queue?needs=me">{t("home.seeAll")}</LinkButton>;
  return (
    <Card
      flush
      title={t("groups.mine")}
      description={t("home.urgentFirst")}
      actions={
        <>
          {all}
          {items[0] && <QueueButtons first={`/queue/${items[0].id}?needs=me`} batch="/queue/batch" />}
        </>
      }
    >
      <InstructionTable
        label={t("groups.mine")}
        rows={items}
        claimsFor={custodian ? actor.id : undefined}
        empty={<EmptyState icon={<CircleCheck />} title={t("home.clear")} description={t("home.clearHint")} />}
      />
    </Card>
  );
}

async function Latest({ actor }: { actor: Actor }): Promise<ReactNode> {
  const t = await getTranslations("instructionLists.home");
  const { items } = await listInstructions(actor, { limit: 10 });
  const all = (
    <LinkButton size="sm" href="/instructions">
      {t("seeAll")}
    </LinkButton>
  );
  return (
    <Card flush title={t("latest")} description={hasRole(actor, "auditor") && t("auditScope")} actions={all}>
      <InstructionTable label={t("latest")} rows={items} empty={t("none")} />
    </Card>
  );
}

export default async function HomePage(): Promise<ReactNode> {
  const actor = await requireActor();
  const t = await getTranslations();
  const readsFunds = hasRole(actor, ...FUND_READERS);
  const takesSteps = hasRole(actor, "maker", "checker", "signer", "clerk", "approver");
  return (
    <Page
      title={t("nav.home")}
      description={hasRole(actor, "operator") && t("instructionLists.home.operator")}
      actions={hasRole(actor, "maker") && <NewInstructionButton />}
    >
      <ChecklistCard {...await getChecklist(actor)} />
      {actor.roles.length === 0 && <NewcomerNotice />}
      {readsFunds && <Counts actor={actor} />}
      <InboxCard inbox={await currentInbox(actor)} now={runtime().clock.now()} />
      {takesSteps && <NeedsMe actor={actor} />}
      {hasRole(actor, "admin", "operator") && (
        <Card title={t("instructionLists.home.shortcuts")}>
          <Shortcuts actor={actor} />
        </Card>
      )}
      {readsFunds && !takesSteps && <Latest actor={actor} />}
    </Page>
  );
}
