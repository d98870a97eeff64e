import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CheckList } from "@/components/instructions/check-list";
import { NoteList } from "@/components/instructions/paper/note-list";
import { SealComparison } from "@/components/instructions/paper/seals/seal-comparison";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Card, EmptyState, formatMoment, LinkButton, Page } from "@/components/kit/ui";
import { notesOf } from "@/lib/domain/instructions/paper/paper";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { getPaper } from "@/lib/server/instructions/paper/get-paper";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export const generateMetadata = titled("paper.seals.title");

export default async function SealComparisonPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor("custodian", "auditor");
  const [t, paper] = await Promise.all([getTranslations("paper"), orNotFound(getPaper(actor, (await params).id))]);
  const { id, arrival, notes, instructionId } = paper;
  const [first, ...others] = paper.specimens;
  const verdicts = notesOf(notes, "seal");
  return (
    <Page
      title={t("seals.title")}
      back={{ href: `/paper/${id}`, label: paper.number }}
      badge={<span className="text-muted">{t("seals.hint", { at: formatMoment(arrival.arrivedAt) })}</span>}
      actions={instructionId && <LinkButton href={`/instructions/${instructionId}`}>{t("openInstruction")}</LinkButton>}
    >
      {first ? (
        <SealComparison
          paperId={id}
          scanSha256={arrival.scan.sha256}
          specimens={[first, ...others]}
          notes={notes}
          decides={paper.actions.includes("compare")}
        >
          <Card flush>
            <CheckList checks={paper.checks.filter(({ check }) => check === "seal")} />
          </Card>
          {verdicts.length > 0 && (
            <Card title={t("seals.history")} flush>
              <NoteList notes={verdicts} />
            </Card>
          )}
        </SealComparison>
      ) : (
        <Card>
          <EmptyState title={t("seals.noSpecimens")} description={t("seals.noSpecimensHint")} />
        </Card>
      )}
    </Page>
  );
}
