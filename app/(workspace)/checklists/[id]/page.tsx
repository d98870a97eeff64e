import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Alert, Card, Code, DescriptionList, formatMoment, LinkButton, Page, TextLink } from "@/components/kit/ui";
import { AnswerTable, ChecklistBadges } from "@/components/supervision/checklists/checklist-tables";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { CHECKLIST_SIGNERS } from "@/lib/domain/supervision/checklists/checklist";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { getChecklist } from "@/lib/server/supervision/checklists/list-checklists";

export const generateMetadata = titled("nav.checklists");

export default async function ChecklistPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const checklist = await orNotFound(getChecklist(actor, (await params).id));
  const { id, latestId, content, exceptions, letter, reason } = checklist;
  const { fundCode, from, to } = content;
  const mayAct = id === latestId && hasRole(actor, ...CHECKLIST_SIGNERS);
  const offersLetter = mayAct && exceptions > 0 && !letter;
  return (
    <Page
      narrow
      title={t("checklists.title", { fundCode })}
      badge={<ChecklistBadges checklist={checklist} />}
      description={checklist.fundName}
      back={{ href: "/checklists", label: t("nav.checklists") }}
      actions={
        <>
          {mayAct && <LinkButton href={`/checklists/sign?correct=${id}`}>{t("checklists.correct")}</LinkButton>}
          {offersLetter && (
            <LinkButton variant="primary" href={`/letters/new?checklist=${id}`}>
              {t("checklists.letter.draft")}
            </LinkButton>
          )}
        </>
      }
    >
      {id !== latestId && (
        <Alert tone="warning" title={t("checklists.corrected")}>
          <TextLink href={`/checklists/${latestId}`}>{t("checklists.seeLatest")}</TextLink>
        </Alert>
      )}
      {offersLetter && <Alert tone="warning">{t("checklists.letter.offer")}</Alert>}
      <Card>
        <DescriptionList
          columns={3}
          items={[
            { label: t("checklists.period"), value: t("checklists.between", { from, to }) },
            { label: t("checklists.signedBy"), value: `${checklist.signedBy} · ${formatMoment(checklist.signedAt)}` },
            { label: t("checklists.key"), value: <Code>{checklist.keyFingerprint.slice(0, 16)}</Code> },
            letter && {
              label: t("checklists.letter.sent"),
              value: <TextLink href={`/letters/${letter.id}`}>{letter.number}</TextLink>,
            },
            Boolean(reason) && { label: t("checklists.reason"), value: reason, wide: true },
          ]}
        />
      </Card>
      <AnswerTable checklist={checklist} />
    </Page>
  );
}
