import type { ReactNode } from "react";
import { getTranslations } from "next-intl/server";
import { ProposalActions } from "@/components/kit/proposals/proposal-actions";
import { ProposalBadge, ProposalRecord, StoppedAlert } from "@/components/kit/proposals/proposal-pieces";
import { Alert, Card, Page, Split } from "@/components/kit/ui";
import { Review } from "@/components/work/proposals/reviews.server";
import { OUTGOING } from "@/lib/domain/platform/proposal";
import { notFound } from "next/navigation";
import { proposalMessage } from "@/lib/i18n/keys";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { listOutgoing, outgoingProposals } from "@/lib/server/platform/proposals/outgoing";

export default async function OutgoingPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const actor = await requireActor(...OUTGOING.deciders);
  const [t, { id }] = await Promise.all([getTranslations(), orNotFound(outgoingProposals.find(actor, await params))]);
  const [held] = await listOutgoing(actor, id);
  if (!held) notFound();
  const title = `${t(proposalMessage(held.kind, "name"))} ${held.title}`;
  const confirm = { label: t("proposals.secondAdmin.confirm"), hint: t("proposals.secondAdmin.confirmHint") };
  return (
    <Page
      title={title}
      badge={<ProposalBadge rules={OUTGOING} status={held.status} />}
      back={{ href: "/proposals", label: t("proposals.title") }}
      actions={
        <ProposalActions
          rules={OUTGOING}
          proposal={held}
          summary={<p className="font-semibold">{title}</p>}
          confirm={confirm}
        />
      }
    >
      <StoppedAlert proposal={held} />
      {held.status === "pending" && !held.stoppedBy && <Alert>{t("proposals.secondAdmin.unseen")}</Alert>}
      <Split
        aside={
          <Card>
            <ProposalRecord proposal={held} />
          </Card>
        }
      >
        <Card>
          <Review actor={actor} kind={held.kind} id={held.proposalId} content={held.content} />
        </Card>
      </Split>
    </Page>
  );
}
