"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useRef } from "react";
import { Alert, Button, Table } from "@/components/kit/ui";
import type { Side } from "@/lib/domain/cash/statements/directions";
import type { DirectionQuestion } from "@/lib/formats/statements/statement-reading";

/** More than this are answered all alike, or the file is exported again with its balances. */
const MAX_LISTED = 200;
const LETTERS: Record<Side, string> = { out: "D", in: "C" };
const SIDES = ["out", "in"] as const;

/** The errors that no answer here would mend. */
export const withoutQuestions = <Fault extends { code: string }>(errors: Fault[]): Fault[] =>
  errors.filter(({ code }) => code !== "DIRECTION_UNKNOWN" && code !== "SIGN_UNCLEAR");

interface DirectionQuestionsProps {
  questions: DirectionQuestion[];
  onAnswer: (directions: string) => void;
}

/** The lines that nothing in the file shows to be money in or out. */
export function DirectionQuestions({ questions, onAnswer }: DirectionQuestionsProps): ReactNode {
  const t = useTranslations();
  // Clicks come faster than previews, so each answer is added to those sent and not to those shown.
  const sent = useRef<{ to: DirectionQuestion[]; sides: (Side | null)[] }>(null);
  if (questions.length === 0) return null;
  const open = questions.filter(({ answer }) => !answer).length;
  function answerOne(place: number, side: Side): void {
    const before = sent.current?.to === questions ? sent.current.sides : questions.map(({ answer }) => answer);
    const sides = before.map((answer, index) => (index === place ? side : answer));
    sent.current = { to: questions, sides };
    onAnswer(sides.map((each) => (each ? LETTERS[each] : "-")).join(""));
  }
  const forAll = SIDES.map((side) => (
    <Button key={side} size="sm" onClick={() => onAnswer(`*${LETTERS[side]}`)}>
      {t(`statements.directions.all.${side}`)}
    </Button>
  ));
  return (
    <div className="space-y-2">
      <Alert
        tone={open > 0 ? "danger" : "info"}
        title={t(open > 0 ? "statements.directions.ask" : "statements.directions.answered", { count: open })}
        action={questions.length > 1 && questions.every(({ mark }) => !mark) && forAll}
      >
        {open > 0 && t(questions.length > MAX_LISTED ? "statements.directions.tooMany" : "statements.directions.why")}
      </Alert>
      {questions.length <= MAX_LISTED && (
        <Table
          label={t("statements.directions.title")}
          rows={questions}
          columns={[
            { header: t("tables.line"), nowrap: true, cell: ({ line }) => line, sub: ({ file }) => file },
            { header: t("common.date"), nowrap: true, cell: ({ date }) => date },
            {
              header: t("statements.party"),
              className: "wrap-anywhere",
              cell: ({ about }) => about,
              sub: ({ mark, count }) => mark && t("statements.directions.marked", { mark, count }),
            },
            { header: t("common.amount"), amount: ({ amount }) => ({ value: amount }) },
            {
              header: t("statements.directions.title"),
              nowrap: true,
              cell: ({ line, answer }, place) => (
                <div role="group" aria-label={t("statements.directions.of", { line })} className="flex gap-1.5">
                  {SIDES.map((side) => (
                    <Button
                      key={side}
                      size="sm"
                      variant={answer === side ? "primary" : "secondary"}
                      aria-pressed={answer === side}
                      onClick={() => answerOne(place, side)}
                    >
                      {t(`statements.directions.${side}`)}
                    </Button>
                  ))}
                </div>
              ),
            },
          ]}
        />
      )}
    </div>
  );
}
