import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { PdfButton } from "@/components/kit/files/pdf-button";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Alert, Card, Code, DescriptionList, Moment, Page, Split, TextLink } from "@/components/kit/ui";
import { NoticedBreaches } from "@/components/supervision/breaches/noticed-breaches";
import { LetterActions } from "@/components/supervision/letters/letter-actions";
import { LetterSteps } from "@/components/supervision/letters/letter-steps";
import { LetterBadges } from "@/components/supervision/letters/letter-table";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { listBreaches } from "@/lib/server/supervision/breaches/list-breaches";
import { getLetter } from "@/lib/server/supervision/letters/get-letter";

export const generateMetadata = titled("letters.steps.send");

export default async function LetterPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const t = await getTranslations();
  const letter = await orNotFound(getLetter(actor, (await params).id));
  const { content, instruction, senderName } = letter;
  const named = content.breaches && (await listBreaches(actor, { letter: letter.id }));
  const facts = [
    { label: t("letters.from"), value: senderName },
    { label: t("letters.to"), value: letter.recipientName },
    { label: t("common.fund"), value: `${content.fundCode} ${letter.fundName}` },
    instruction && {
      label: t("letters.instruction"),
      value: <TextLink href={`/instructions/${instruction.id}`}>{instruction.number}</TextLink>,
    },
    content.breach && { label: t("common.type"), value: t("letters.breach") },
    { label: t("letters.sentAt"), value: <Moment value={letter.sentAt} /> },
    { label: t("letters.replyBy"), value: letter.replyBy },
    !named && {
      label: t("letters.cureBy"),
      value: content.clearing
        ? `${content.clearing.due.date} ${content.clearing.due.time}`
        : t("letters.inDays", { days: content.cureDays, date: letter.cureBy }),
    },
    { label: t("letters.clause"), value: letter.clause },
    { label: t("letters.digest"), value: <Code>{letter.digest}</Code> },
  ];
  return (
    <Page
      title={letter.number}
      back={{ href: "/letters", label: t("nav.letters") }}
      badge={<LetterBadges letter={letter} />}
      actions={
        <>
          <PdfButton path={`/letters/${letter.id}/pdf`} />
          <LetterActions letter={letter} />
        </>
      }
    >
      {letter.recipientAbsent && <Alert>{t("oneSided.letter", { name: letter.recipientName })}</Alert>}
      {letter.reportDue && <Alert tone="danger">{t("letters.reportDue", { sender: senderName })}</Alert>}
      <Split
        aside={
          <Card>
            <DescriptionList items={facts} />
          </Card>
        }
      >
        {named && <NoticedBreaches breaches={named.items} noticed={content.breaches ?? []} />}
        <LetterSteps letter={letter} />
      </Split>
    </Page>
  );
}
