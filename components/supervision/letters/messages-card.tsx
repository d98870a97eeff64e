import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Writing } from "@/components/kit/files/writing";
import { Badge, Card, LinkButton, Moment, TextLink } from "@/components/kit/ui";
import { FileUpload, Textarea } from "@/components/kit/ui/form";
import { MAX_MESSAGE_FILES, type Message } from "@/lib/domain/instructions/exceptions/message";
import type { LetterView } from "@/lib/server/supervision/letters/get-letter";
import { LetterBadges } from "./letter-table";

function WriteButtons({ instructionId }: { instructionId: string }): ReactNode {
  const t = useTranslations();
  return (
    <>
      <LinkButton size="sm" variant="ghost" href={`/letters/new?instruction=${instructionId}`}>
        {t("letters.write")}
      </LinkButton>
      <FormDialog
        size="sm"
        label={t("exceptions.messages.write")}
        description={t("exceptions.messages.hint")}
        path={`/instructions/${instructionId}/messages`}
        submitLabel={t("exceptions.messages.send")}
        success={t("exceptions.messages.sent")}
      >
        <Textarea name="text" label={t("exceptions.messages.text")} rows={4} required />
        <FileUpload name="attachments" label={t("letters.attachments")} max={MAX_MESSAGE_FILES} />
      </FormDialog>
    </>
  );
}

interface MessagesCardProps {
  instructionId: string;
  messages: Message[];
  letters: LetterView[];
  mayWrite: boolean;
}

export function MessagesCard({ instructionId, messages, letters, mayWrite }: MessagesCardProps): ReactNode {
  const t = useTranslations();
  return (
    <Card
      flush
      title={t("exceptions.messages.title")}
      actions={mayWrite && <WriteButtons instructionId={instructionId} />}
    >
      <div id="messages" className="divide-y *:px-4 *:py-2">
        {messages.map(({ id, kind, side, authorName, at, text, attachments }) => (
          <article key={id} className="space-y-1">
            <p className="flex flex-wrap items-center gap-2">
              <Badge tone={side === "manager" ? "accent" : "info"}>{t(`common.${side}`)}</Badge>
              <b className="font-semibold">{authorName}</b>
              {kind === "keep" && <Badge tone="warning">{t("exceptions.line.keep")}</Badge>}
              <Moment value={at} format="seconds" className="ml-auto text-xs text-muted" />
            </p>
            <Writing text={text} attachments={attachments} />
          </article>
        ))}
        {letters.map((letter) => (
          <p key={letter.id} className="flex flex-wrap items-center justify-between gap-2">
            <TextLink href={`/letters/${letter.id}`} className="wrap-anywhere">
              {letter.number} {letter.content.subject}
            </TextLink>
            <LetterBadges letter={letter} />
          </p>
        ))}
        {messages.length + letters.length === 0 && <p className="text-muted">{t("exceptions.messages.none")}</p>}
      </div>
    </Card>
  );
}
