import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { EmptyState, Moment, Sub, Table } from "@/components/kit/ui";
import type { LetterView } from "@/lib/server/supervision/letters/get-letter";
import { LetterBadges } from "./letter-badges";

export function LetterTable({ letters }: { letters: LetterView[] }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("nav.letters")}
      rows={letters}
      rowKey={({ id }) => id}
      rowHref={({ id }) => `/letters/${id}`}
      empty={<EmptyState title={t("letters.none")} description={t("letters.noneHint")} />}
      columns={[
        { header: t("letters.number"), nowrap: true, cell: ({ number }) => number },
        {
          header: t("letters.subject"),
          className: "wrap-anywhere",
          cell: ({ content, fundName, instruction }) => (
            <>
              {content.subject}
              <Sub>{[fundName, instruction?.number].filter(Boolean).join(" · ")}</Sub>
            </>
          ),
        },
        {
          header: t("letters.from"),
          nowrap: true,
          cell: ({ content, sentAt }) => (
            <>
              {t(`common.${content.from}`)}
              <Sub>
                <Moment value={sentAt} />
              </Sub>
            </>
          ),
        },
        { header: t("letters.replyBy"), nowrap: true, cell: ({ replyBy }) => replyBy },
        { header: t("letters.cureBy"), nowrap: true, cell: ({ cureBy }) => cureBy },
        { header: t("common.status"), cell: (letter) => <LetterBadges letter={letter} /> },
      ]}
    />
  );
}
