"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { LinkButton, optionsOf } from "@/components/kit/ui";
import { RadioGroup, Textarea } from "@/components/kit/ui/form";
import { CAUSES } from "@/lib/domain/supervision/breaches/breach";
import type { BreachView } from "@/lib/server/supervision/breaches/breach-views";

/** More ids than this would not fit in an address, so the letter is drafted for all that need one. */
const MOST_IDS_IN_ADDRESS = 100;

/** What may be done with one breach, or with those that are ticked. Each action takes the ones that it fits. */
export function BreachActions({ breaches, onDone }: { breaches: BreachView[]; onDone?: () => void }): ReactNode {
  const t = useTranslations();
  const fitting = (action: BreachView["actions"][number]): BreachView[] =>
    breaches.filter(({ actions }) => actions.includes(action));
  const [toDecide, toNotify, toClose] = [fitting("decide"), fitting("notify"), fitting("close")];
  const counted = (label: string, { length }: BreachView[]): string =>
    breaches.length > 1 ? `${label} (${length})` : label;

  function dialog(action: "decide" | "close", some: BreachView[], label: string): ReactNode {
    const causes = new Set(some.map(({ cause }) => cause));
    return (
      <FormDialog
        label={counted(label, some)}
        title={`${label} · ${some.length > 1 ? t("breaches.chosen", { count: some.length }) : some[0]?.number}`}
        description={t(`breaches.hints.${action}`)}
        variant={some.some(({ next }) => next === action) ? "primary" : undefined}
        path={`/breaches/${action}`}
        body={{ breaches: some.map(({ id, version }) => ({ id, version })) }}
        defaultValues={action === "decide" && causes.size === 1 ? { cause: some[0]?.cause } : {}}
        onDone={onDone}
      >
        {action === "decide" && (
          <RadioGroup
            name="cause"
            label={t("breaches.cause")}
            required
            options={optionsOf(CAUSES, (cause) => t(`breaches.causeHints.${cause}`))}
          />
        )}
        <Textarea name="reason" label={t("common.reason")} rows={3} required />
      </FormDialog>
    );
  }

  const [fund, ...otherFunds] = new Set(toNotify.map(({ fundCode }) => fundCode));
  const ids = toNotify.length > MOST_IDS_IN_ADDRESS ? "all" : toNotify.map(({ id }) => id).join();
  const isDecided = toDecide.every(({ needsDecision }) => !needsDecision);
  return (
    <>
      {toClose.length > 0 && dialog("close", toClose, t("breaches.actions.close"))}
      {toDecide.length > 0 && dialog("decide", toDecide, t(`breaches.actions.${isDecided ? "decideAgain" : "decide"}`))}
      {otherFunds.length > 0 && <span className="text-muted">{t("breaches.oneFund")}</span>}
      {fund && otherFunds.length === 0 && (
        <LinkButton
          variant={toNotify.some(({ next }) => next === "notify") ? "primary" : undefined}
          href={`/letters/new?${new URLSearchParams({ fund, breaches: ids })}`}
        >
          {counted(t("breaches.actions.notify"), toNotify)}
        </LinkButton>
      )}
    </>
  );
}
