"use client";

import { type ReactNode, useState } from "react";
import { useTranslations } from "next-intl";
import { type FieldValues, FormProvider, useForm } from "react-hook-form";
import { StoppedAlert } from "@/components/kit/proposals/proposal-pieces";
import { LeftOutFunds } from "@/components/kit/proposals/propose-many-dialog";
import { useBusinessNow } from "@/components/kit/shell/business-clock";
import { Alert, Badge, Button, FootBar, Link, Moment } from "@/components/kit/ui";
import { mayConfirm } from "@/lib/domain/platform/proposal";
import type { PendingProposal } from "@/lib/server/platform/proposals/list-pending";
import { CONFIRMATIONS } from "./confirmations";
import { EndGroup, GroupMembers, TickBox, type Ticks } from "./group-pieces";
import { type DecidingMany, useDecideMany, useNames } from "./use-decide-many";

/** One proposal, or one change in many funds, with what is to be seen of it. */
interface Pending {
  proposals: [PendingProposal, ...PendingProposal[]];
  review: ReactNode;
}

/** `place` tells apart cards of one name, such as two changes to one shared list. */
function PendingCard({
  proposals,
  review,
  deciding,
  place,
  ...ticks
}: Pending & Ticks & { deciding: DecidingMany; place: number }): ReactNode {
  const t = useTranslations();
  const { kind, title } = useNames()(proposals);
  const [first] = proposals;
  const isGroup = proposals.length > 1;
  const refused = proposals.flatMap(({ id, code = "" }) =>
    deciding.refused.filter((one) => one.id === id).map(({ detail = "" }) => ({ fundCode: code, why: detail })),
  );
  const heading = "min-w-0 flex-1 basis-48 font-medium wrap-anywhere";
  return (
    <section aria-label={`${kind} ${title} (${place})`} className="space-y-3 rounded-md border bg-surface p-4">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        {mayConfirm(first) && (
          <TickBox {...ticks} proposals={proposals} label={t("proposals.choose", { title: `${kind} ${title}` })} />
        )}
        <Badge tone="info">{kind}</Badge>
        {isGroup ? (
          <span className={heading}>{title}</span>
        ) : (
          <Link href={first.href} className={`link ${heading}`}>
            {title || t("common.details")}
          </Link>
        )}
        {!mayConfirm(first) && !first.stoppedBy && <Badge>{t("proposals.awaitsOthers")}</Badge>}
        <span className="text-muted">
          {first.proposed.by} <Moment value={first.proposed.at} />
        </span>
      </div>
      <StoppedAlert proposal={first} />
      {isGroup ? (
        <LeftOutFunds tone="danger" title={t("proposals.many.refused")} funds={refused} />
      ) : (
        refused[0] && <Alert tone="danger">{refused[0].why}</Alert>
      )}
      {review}
      {!isGroup && ticks.ticked.has(first.id) && CONFIRMATIONS[first.kind]?.fields(`${first.id}.`)}
      {isGroup && (
        <div className="flex flex-wrap items-start gap-2 border-t pt-3">
          <GroupMembers {...ticks} proposals={proposals} />
          {(["decline", "withdraw"] as const)
            .filter((ending) => first.actions.includes(ending))
            .map((ending) => (
              <EndGroup key={ending} {...{ ending, title, proposals, deciding }} />
            ))}
        </div>
      )}
    </section>
  );
}

/** Confirms the ticked proposals together. A single one is declined or withdrawn on its own page. */
export function ConfirmMany({ items }: { items: Pending[] }): ReactNode {
  const t = useTranslations();
  const now = useBusinessNow();
  const form = useForm<Record<string, FieldValues>>();
  const deciding = useDecideMany();
  const [ticked, setTicked] = useState(new Set<string>());
  const open = items.flatMap(({ proposals }) => proposals).filter(mayConfirm);
  // One that has come since the ticks were set is not among them, and one that has gone drops out.
  const chosen = open.filter(({ id }) => ticked.has(id));

  function tick(proposals: PendingProposal[], on: boolean): void {
    const next = new Set(ticked);
    for (const { id, kind } of proposals) {
      const blank = CONFIRMATIONS[kind]?.blank(now);
      if (blank && !form.getValues(id)) form.setValue(id, blank);
      if (on) next.add(id);
      else next.delete(id);
    }
    setTicked(next);
  }

  async function confirm(): Promise<void> {
    const refused = await deciding.decide("confirm", chosen, ({ id, kind }) => ({
      ...CONFIRMATIONS[kind]?.bodyOf(form.getValues(id)),
    }));
    for (const { id, fields = [] } of refused ?? []) {
      for (const { field, code, message } of fields) form.setError(`${id}.${field}`, { type: code, message });
    }
  }

  return (
    <FormProvider {...form}>
      {items.map((item, index) => (
        <PendingCard key={item.proposals[0].id} {...item} place={index + 1} {...{ deciding, ticked, tick }} />
      ))}
      {open.length > 0 && (
        <FootBar problem={deciding.problem}>
          <label className="mr-auto flex items-center gap-2">
            <TickBox proposals={open} {...{ ticked, tick }} />
            {t("proposals.chooseAll", { count: open.length })}
          </label>
          <Button
            variant="primary"
            pending={deciding.pending}
            disabled={chosen.length === 0}
            onClick={() => void confirm()}
          >
            {t("proposals.confirmMany", { count: chosen.length })}
          </Button>
        </FootBar>
      )}
    </FormProvider>
  );
}
