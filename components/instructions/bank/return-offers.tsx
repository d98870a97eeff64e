"use client";

import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { ActionInHand } from "@/components/instructions/detail/action-looks";
import { useSubmit } from "@/components/kit/api";
import { Button, Sub, TextLink, toast } from "@/components/kit/ui";
import type { LineView } from "@/lib/server/cash/statements/line-view";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";

const ActionDialog = dynamic(() =>
  import("@/components/instructions/detail/action-dialog").then((module) => module.ActionDialog),
);

/** The payments that a credit may be the return of. A clerk bounces one under the line's reference and date. */
export function ReturnOffers({ line, isClerk }: { line: LineView; isClerk: boolean }): ReactNode {
  const t = useTranslations();
  const { submit } = useSubmit();
  const [decision, setDecision] = useState<ActionInHand | null>(null);

  function start(id: string): void {
    const values = { bankReference: line.bookAs, valueDate: line.date, reason: line.memo ?? "" };
    void submit((api) => api.get<InstructionView>(`/instructions/${id}`), {
      refresh: false,
      onDone: (instruction) =>
        setDecision({ action: "bounce", label: t("actions.bounce"), instruction, checks: [], values }),
      onProblem: ({ detail }) => toast(detail, "danger"),
    });
  }

  const offers = line.returnOf.filter(({ proposed }) => proposed || isClerk);
  return (
    <>
      {offers.map(({ id, number, payeeName: payee, valueDate: date, proposed }) => (
        <div key={id} className="mt-1.5">
          {proposed ? (
            <TextLink href={`/instructions/${id}`}>{t("movements.returnProposed", { number })}</TextLink>
          ) : (
            <Button size="sm" data-action="bounce" onClick={() => start(id)}>
              {t("movements.returnOf", { number })}
            </Button>
          )}
          <Sub>{t("movements.returnHint", { date, payee })}</Sub>
        </div>
      ))}
      {decision && <ActionDialog decision={decision} onClose={() => setDecision(null)} />}
    </>
  );
}
