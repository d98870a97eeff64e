"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { badgeFor, groupDigits, Moment, TableCard, TextLink } from "@/components/kit/ui";
import { Textarea } from "@/components/kit/ui/form";
import type { Side } from "@/lib/domain/platform/actor";
import type { ExplanationView } from "@/lib/server/supervision/books/get-books";

const path = "/book-explanations/answer";

const AnswerBadge = badgeFor("books.explanationStatuses", {
  proposed: "info",
  accepted: "success",
  declined: "danger",
  withdrawn: "neutral",
});

function Answers({ explanation, side }: { explanation: ExplanationView; side: Side }): ReactNode {
  const t = useTranslations();
  const ids = [explanation.id];
  if (explanation.side === side)
    return <ActionButton size="sm" label={t("books.withdraw")} path={path} body={{ ids, answer: "withdraw" }} />;
  return (
    <span className="flex gap-2">
      <ActionButton
        size="sm"
        variant="primary"
        label={t("books.accept")}
        path={path}
        body={{ ids, answer: "accept" }}
      />
      <FormDialog size="sm" label={t("books.decline")} path={path} body={{ ids, answer: "decline" }}>
        <Textarea name="reason" label={t("common.reason")} required />
      </FormDialog>
    </span>
  );
}

interface ExplanationCardProps {
  explanations: ExplanationView[];
  /** Absent for someone who only reads. */
  side?: Side;
  /** They are of many funds, and all await this side. */
  toAnswer?: boolean;
}

export function ExplanationCard({ explanations, side, toAnswer = false }: ExplanationCardProps): ReactNode {
  const t = useTranslations();
  if (explanations.length === 0) return null;
  const ids = explanations.map(({ id }) => id);
  const acceptAll = toAnswer && side && ids.length > 1 && (
    <ActionButton
      {...{ path, body: { ids, answer: "accept" }, confirm: t("books.acceptAllConfirm") }}
      label={t("books.acceptAll", { count: ids.length })}
    />
  );
  return (
    <TableCard
      title={t(toAnswer ? "books.toAnswer" : "books.explanations")}
      actions={acceptAll}
      rows={explanations}
      columns={[
        {
          header: t(toAnswer ? "common.fund" : "common.date"),
          cell: ({ fundCode, fundName, date }) => (
            <TextLink href={`/books/${fundCode}/${date}`}>{toAnswer ? `${fundName} ${date}` : date}</TextLink>
          ),
          sub: ({ kind, count, until }) => `${t(`books.kinds.${kind}`)} · ${t("books.scope", { count, until })}`,
        },
        {
          header: t("books.text"),
          cell: ({ text }) => text,
          sub: ({ ground, valueUpTo }) =>
            t(`books.grounds.${ground}`) + (valueUpTo ? ` · ${t("books.valueUpTo")} ${groupDigits(valueUpTo)}` : ""),
        },
        { header: t("books.largestGap"), amount: ({ largestGap }) => ({ value: largestGap }) },
        {
          header: t("books.explainedBy"),
          cell: (one) => `${t(`common.${one.side}`)} ${one.explainedBy}`,
          sub: (one) => <Moment value={one.explainedAt} />,
        },
        {
          header: t("common.status"),
          cell: (one) =>
            side && one.status === "proposed" ? (
              <Answers explanation={one} side={side} />
            ) : (
              <AnswerBadge status={one.status} />
            ),
          sub: ({ answeredBy, answerReason }) => [answeredBy, answerReason].filter(Boolean).join(" · "),
        },
      ]}
    />
  );
}
