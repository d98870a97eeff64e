import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCodedText } from "@/components/kit/api/use-problem-text";
import { Alert, StatusBadge, TextLink } from "@/components/kit/ui";
import type { InstructionDetail } from "@/lib/server/instructions/queries/get-instruction-detail";
import { isMainAction } from "./action-looks";

/** What a reader must know before anything else: why it stopped, and what is being waited for. */
export function Banners({
  detail: { instruction, actions, related, notice, events },
}: {
  detail: InstructionDetail;
}): ReactNode {
  const t = useTranslations("instructionDetail.banners");
  const text = useCodedText();
  const { status, reason, proposal, overdue, receivedAt, steps } = instruction;
  const stopped = ["SUSPENDED", "REJECTED", "CANCELLED", "FAILED", "BOUNCED"].includes(status);
  const returned = events.at(-1)?.action === "return";
  const barred = actions.find(({ action, barred }) => barred && isMainAction(action))?.barred;
  const signers = steps.filter(({ step }) => step === "sign").length;
  return (
    <>
      {reason && (stopped || returned) && (
        <Alert tone={status === "SUSPENDED" || returned ? "warning" : status === "CANCELLED" ? "info" : "danger"}>
          <b className="font-semibold">{returned ? t("returned") : text(["status"], status)}</b> · {reason}
        </Alert>
      )}
      {proposal && (
        <Alert tone="warning">
          {t(proposal.answeredBy ? "answered" : "proposal", {
            name: proposal.by.name,
            action: proposal.action,
            reason: proposal.reason,
          })}
        </Alert>
      )}
      {overdue && (
        <Alert tone="danger">{t(receivedAt ? "overdue" : "overdueUnsent", { date: instruction.payDate })}</Alert>
      )}
      {status === "PENDING_SIGN" && notice && notice.signersNeeded > 1 && (
        <Alert>{t("signers", { needed: notice.signersNeeded, found: signers })}</Alert>
      )}
      {barred && <Alert>{text(["refusals"], barred.code, barred.params)}</Alert>}
      {related.map(({ id, number, status, relation }) => (
        <Alert key={id}>
          {t(relation)} <TextLink href={`/instructions/${id}`}>{number}</TextLink> <StatusBadge status={status} />
        </Alert>
      ))}
    </>
  );
}
