import type { ReactNode } from "react";
import { useTranslations } from "next-intl";
import { ActionButton } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import type { Action } from "@/components/kit/api/use-action";
import { Badge } from "@/components/kit/ui";
import {
  type Decision,
  fundCodeIn,
  isSigned,
  mayConfirm,
  needsReason,
  type Proposal,
  type ProposalRules,
  type ProposalStanding,
  wordFor,
} from "@/lib/domain/platform/proposal";
import { ReasonField } from "./reason-field";

interface ProposalActionsProps {
  rules: ProposalRules;
  proposal: ProposalStanding & Pick<Proposal, "id" | "content">;
  /** What is being decided. */
  summary: ReactNode;
  /** The words for confirming. A kind that asks for more than a signature gives its own dialog as `children`. */
  confirm?: { label: string; title?: string; hint?: ReactNode; success?: string };
  children?: ReactNode;
  /** In a table's row. */
  size?: "sm";
}

/** The buttons that this person has on a proposal of any kind. */
export function ProposalActions({
  rules,
  proposal,
  summary,
  confirm,
  children,
  size,
}: ProposalActionsProps): ReactNode {
  const t = useTranslations();
  const { id, content, actions, stoppedBy } = proposal;
  const path = rules.path.replace("{id}", id).replace("{code}", encodeURIComponent(fundCodeIn(content) ?? ""));

  function requestFor(decision: Decision): Pick<Action<unknown>, "path" | "sign" | "summary"> & { size?: "sm" } {
    const word = wordFor(rules, decision);
    const sign = isSigned(rules, decision) ? { action: `${rules.name}.${word}`, content } : undefined;
    return { path: `${path}/${word}`, sign, summary, size };
  }

  const endings = (["decline", "withdraw"] as const)
    .filter((ending) => actions.includes(ending))
    .map((ending) => {
      const request = {
        ...requestFor(ending),
        label: t(`proposals.${ending}`),
        success: t(`proposals.statuses.${ending}`),
      };
      if (!needsReason(rules, ending)) return <ActionButton key={ending} {...request} />;
      return (
        <FormDialog key={ending} {...request} submitLabel={request.sign ? undefined : request.label}>
          <ReasonField />
        </FormDialog>
      );
    });
  const { hint, ...words } = confirm ?? { label: t("common.confirm") };
  return (
    <div className="flex items-center gap-1.5">
      {size && stoppedBy !== null && <Badge tone="danger">{t("proposals.stopped")}</Badge>}
      {mayConfirm(proposal) &&
        (children ?? <ActionButton {...requestFor("confirm")} {...words} variant="primary" confirm={hint} />)}
      {endings}
    </div>
  );
}
