"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useForm } from "react-hook-form";
import { ProblemAlert } from "@/components/kit/api";
import { ReasonField } from "@/components/kit/proposals/reason-field";
import { Button, Dialog, DialogCancel, DialogFooter, Link } from "@/components/kit/ui";
import { Form } from "@/components/kit/ui/form";
import { type Ending, mayConfirm } from "@/lib/domain/platform/proposal";
import type { PendingProposal } from "@/lib/server/platform/proposals/list-pending";
import type { DecidingMany } from "./use-decide-many";

export interface Ticks {
  ticked: Set<string>;
  tick: (proposals: PendingProposal[], on: boolean) => void;
}

export function TickBox({
  proposals,
  label,
  ticked,
  tick,
}: Ticks & { proposals: PendingProposal[]; label?: string }): ReactNode {
  const count = proposals.filter(({ id }) => ticked.has(id)).length;
  return (
    <input
      type="checkbox"
      className="size-4 shrink-0 accent-primary"
      aria-label={label}
      ref={(box) => void (box && (box.indeterminate = count > 0 && count < proposals.length))}
      checked={count === proposals.length}
      onChange={({ target }) => tick(proposals, target.checked)}
    />
  );
}

/** A group's proposals, to leave some out or to open one. */
export function GroupMembers({ proposals, ...ticks }: Ticks & { proposals: PendingProposal[] }): ReactNode {
  const t = useTranslations("proposals");
  return (
    <details className="min-w-0 flex-1 basis-60">
      <summary className="link w-fit cursor-pointer py-1">{t("many.each")}</summary>
      <ul className="max-h-72 overflow-y-auto">
        {proposals.map((proposal) => (
          <li key={proposal.id} className="flex items-center gap-2 py-1">
            {mayConfirm(proposal) && (
              <TickBox {...ticks} proposals={[proposal]} label={t("choose", { title: proposal.title })} />
            )}
            <Link href={proposal.href} className="link min-w-0 wrap-anywhere">
              {proposal.title}
            </Link>
          </li>
        ))}
      </ul>
    </details>
  );
}

interface EndGroupProps {
  ending: Ending;
  title: string;
  proposals: PendingProposal[];
  deciding: DecidingMany;
}

/** Declines or withdraws a whole group, for one reason. */
export function EndGroup({
  ending,
  title,
  proposals,
  deciding: { decide, pending, problem },
}: EndGroupProps): ReactNode {
  const t = useTranslations();
  const [open, setOpen] = useState(false);
  const form = useForm({ defaultValues: { reason: "" } });
  const label = t(`proposals.many.${ending}`);
  const needsReason = ending === "decline" || proposals.some(({ signsEndings }) => signsEndings);

  async function end({ reason }: { reason: string }): Promise<void> {
    if (await decide(ending, proposals, () => (needsReason ? { reason } : {}))) setOpen(false);
  }

  return (
    <Dialog
      title={label}
      description={title}
      open={open}
      onOpenChange={setOpen}
      trigger={<Button size="sm">{label}</Button>}
    >
      <Form form={form} onSubmit={end}>
        {needsReason && <ReasonField />}
        <ProblemAlert problem={problem} />
        <DialogFooter>
          <DialogCancel />
          <Button type="submit" variant="primary" pending={pending}>
            {label}
          </Button>
        </DialogFooter>
      </Form>
    </Dialog>
  );
}
