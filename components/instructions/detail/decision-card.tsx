import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CheckList } from "@/components/instructions/check-list";
import { TickingTimeLeft } from "@/components/instructions/list/ticking-time-left";
import { SignedContent } from "@/components/instructions/signed-content";
import { Moment } from "@/components/kit/ui";
import type { InstructionDetail } from "@/lib/server/instructions/queries/get-instruction-detail";

/** All that a decision rests on, for the first screen of a phone. */
export function DecisionCard({ detail: { instruction, checks, countdown } }: { detail: InstructionDetail }): ReactNode {
  const t = useTranslations("instructionDetail");
  const { content, fundName, payDate, receivedAt } = instruction;
  const findings = checks.results.filter(({ outcome }) => outcome !== "pass");
  return (
    <section aria-label={t("summary")} className="space-y-2 rounded-md border bg-surface p-3 print:hidden">
      <p className="font-medium">
        {fundName} <span className="font-normal text-muted">{content.fundCode}</span>
      </p>
      <p className="flex flex-wrap items-baseline gap-x-2">
        <span className="text-muted">{t(receivedAt ? "times.due" : "times.deadline")}</span>
        <Moment value={receivedAt ? instruction.dueAt : instruction.deadline} />
        {countdown && <TickingTimeLeft countdown={countdown} />}
      </p>
      {findings.length > 0 && <CheckList checks={findings} compact />}
      <SignedContent content={content} payDate={payDate} />
    </section>
  );
}
