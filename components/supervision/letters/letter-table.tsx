import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { WhoAndWhen } from "@/components/kit/proposals/proposal-pieces";
import { Badge, badgeFor, EmptyState, Table } from "@/components/kit/ui";
import { cureDateOf } from "@/lib/domain/supervision/letter-course";
import type { LetterView } from "@/lib/server/supervision/letters/get-letter";

const LetterBadge = badgeFor("letters.statuses", {
  "awaiting-reply": "warning",
  replied: "info",
  cured: "success",
  withdrawn: "neutral",
});

const FLAGS = ["replyOverdue", "cureOverdue", "reportDue", "reported"] as const;

export function LetterBadges({ letter }: { letter: LetterView }): ReactNode {
  const t = useTranslations("letters");
  return (
    <span data-testid="letter-status" className="inline-flex flex-wrap gap-1">
      <LetterBadge status={letter.status} />
      {FLAGS.filter((flag) => letter[flag]).map((flag) => (
        <Badge key={flag} tone={flag === "reported" ? "neutral" : "danger"}>
          {t(`flags.${flag}`)}
        </Badge>
      ))}
    </span>
  );
}

export function LetterTable({ letters }: { letters: LetterView[] }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("nav.letters")}
      rows={letters}
      rowHref={({ id }) => `/letters/${id}`}
      empty={<EmptyState title={t("letters.none")} description={t("letters.noneHint")} />}
      columns={[
        { header: t("letters.number"), nowrap: true, cell: ({ number }) => number },
        {
          header: t("letters.subject"),
          className: "wrap-anywhere",
          cell: ({ content }) => content.subject,
          sub: ({ fundName, instruction }) => [fundName, instruction?.number].filter(Boolean).join(" · "),
        },
        {
          header: t("letters.from"),
          nowrap: true,
          cell: ({ content, sentAt }) => <WhoAndWhen by={t(`common.${content.from}`)} at={sentAt} />,
        },
        { header: t("letters.replyBy"), nowrap: true, cell: ({ replyBy }) => replyBy },
        { header: t("letters.cureBy"), nowrap: true, cell: (letter) => cureDateOf(letter) ?? "—" },
        { header: t("common.status"), cell: (letter) => <LetterBadges letter={letter} /> },
      ]}
    />
  );
}
