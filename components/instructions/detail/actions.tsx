"use client";

import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { type ReactNode, useContext, useState } from "react";
import { useAction } from "@/components/kit/api/use-action";
import { useCodedText } from "@/components/kit/api/use-problem-text";
import { ACTION_KEYS, MAIN_KEY } from "@/components/kit/keyboard/keys";
import { Button, LinkButton } from "@/components/kit/ui/button";
import { DecisionBar } from "@/components/kit/ui/decision-bar";
import { OnNarrowScreen } from "@/components/kit/ui/on-narrow-screen";
import { revealed } from "@/components/kit/ui/revealed";
import { toast } from "@/components/kit/ui/toast";
import { Amount } from "@/components/kit/ui/values";
import type { Way } from "@/lib/domain/instructions/bank/way";
import type { InstructionContent } from "@/lib/domain/instructions/content";
import { definitionOf } from "@/lib/domain/instructions/definitions/type-definitions";
import type { Action } from "@/lib/domain/instructions/lifecycle";
import type { OpenAction } from "@/lib/domain/instructions/open-actions";
import { otherPartyOf } from "@/lib/domain/instructions/parties";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { debits } from "@/lib/domain/platform/instruction-types";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";
import { CHECKED, type ActionInHand, isEndingAction, isMainAction, wordingOf } from "./action-looks";
import { AfterDeciding } from "./after-deciding";

const SHORTCUTS: Partial<Record<Action, string>> = ACTION_KEYS;

// Forms are most of a page's script, and most visits only read.
const ActionDialog = dynamic(() => import("./action-dialog").then((module) => module.ActionDialog));

/** Stays beside the buttons, however far the page has scrolled. */
function PartyAndAmount({ content }: { content: InstructionContent }): ReactNode {
  return (
    <p className="flex w-full items-baseline justify-between gap-3">
      <span className="min-w-0 truncate">{revealed(otherPartyOf(content).name || content.purpose)}</span>
      {!definitionOf(content.type).isAmountless && (
        <Amount value={content.amount} currency={content.currency} showCurrency className="text-base font-semibold" />
      )}
    </p>
  );
}

interface ActionsProps {
  instruction: InstructionView;
  actions: OpenAction[];
  checks: CheckResult[];
  actorId: string;
  /** The custodian's, for whoever may release it. */
  usualWay?: Way;
  /** The checker's signature sends it. */
  twoSteps: boolean;
}

export function Actions({ instruction, actions, checks, actorId, usualWay, twoSteps }: ActionsProps): ReactNode {
  const next = useContext(AfterDeciding);
  const t = useTranslations();
  const text = useCodedText();
  const claim = useAction();
  // Held as it was when the dialog opened: what is signed must be what was read, whatever refreshes behind it.
  const [decision, setDecision] = useState<ActionInHand | null>(null);
  const { id, version, claimedBy, proposal } = instruction;
  const fails = checks.some(({ outcome }) => outcome === "failure");

  const offered = actions
    .filter(({ action }) => action !== "claim" || claimedBy?.id !== actorId)
    .map(({ action, barred }) => {
      const blocked = fails && CHECKED.includes(action) ? t("instructionDetail.blocked") : undefined;
      return { action, obstacle: barred ? text(["refusals"], barred.code, barred.params) : blocked };
    });
  // While a failure is proposed, confirming is not the obvious next step.
  const main = proposal ? undefined : offered.find(({ action, obstacle }) => isMainAction(action) && !obstacle)?.action;

  const sends = (action: Action): boolean => action === "check" && twoSteps;

  function labelOf(action: Action): string {
    if (sends(action)) return t("signing.checkAndSend");
    if (action === "claim" && claimedBy) return t("instructionDetail.takeOver", { name: claimedBy.name });
    if (proposal?.action !== action) return t(wordingOf(t.has, instruction, "actions", action));
    return debits(instruction.flow) ? t("instructionDetail.agree", { action }) : t("flows.agreeFailed");
  }

  function start(action: Action): void {
    if (action !== "claim")
      return setDecision({ action, label: labelOf(action), instruction, checks, usualWay, sends: sends(action) });
    void claim.run({
      path: `/instructions/${id}/claim`,
      body: { version },
      onProblem: ({ detail }) => toast(detail, "danger"),
    });
  }

  return (
    <>
      {offered.length > 0 && (
        <DecisionBar className="max-lg:*:grow">
          <OnNarrowScreen>
            <PartyAndAmount content={instruction.content} />
          </OnNarrowScreen>
          {offered
            .toSorted((a, b) => Number(isMainAction(a.action)) - Number(isMainAction(b.action)))
            .map(({ action, obstacle }) =>
              action === "edit" ? (
                <LinkButton
                  key={action}
                  data-action={action}
                  aria-keyshortcuts={ACTION_KEYS.edit}
                  href={`/instructions/${id}/edit`}
                >
                  {labelOf(action)}
                </LinkButton>
              ) : (
                <span key={action} title={obstacle} className="inline-flex">
                  <Button
                    data-action={action}
                    aria-keyshortcuts={action === main ? MAIN_KEY : SHORTCUTS[action]}
                    variant={action === main ? "primary" : isEndingAction(action) ? "danger" : "secondary"}
                    className="grow"
                    disabled={obstacle !== undefined}
                    pending={action === "claim" && claim.pending}
                    onClick={() => start(action)}
                  >
                    {labelOf(action)}
                  </Button>
                </span>
              ),
            )}
        </DecisionBar>
      )}
      {decision && <ActionDialog decision={decision} next={next} onClose={() => setDecision(null)} />}
    </>
  );
}
