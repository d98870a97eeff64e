import { getTranslations } from "next-intl/server";
import type { Panel } from "@/components/instructions/detail/panel";
import { FaultAlert, FaultGuide } from "@/components/instructions/exceptions/fault-guide";
import { Alert, LinkButton } from "@/components/kit/ui";
import { hasDuty } from "@/lib/domain/platform/actor";
import { faultGuidanceOf, stoppedFor } from "@/lib/server/instructions/exceptions/fault-guidance";
import { listLetters } from "@/lib/server/supervision/letters/list-letters";

export const FaultBanner: Panel = ({ actor, detail }) =>
  hasDuty(actor, "clerk", "approver") &&
  faultGuidanceOf(detail)
    .filter(({ failures }) => failures.length > 0)
    .map((guidance) => <FaultAlert key={guidance.fault} guidance={guidance} instruction={detail.instruction} />);

export const FaultAside: Panel = ({ actor, detail }) => {
  const all = hasDuty(actor, "clerk", "approver") ? faultGuidanceOf(detail) : [];
  return all.length > 0 && <FaultGuide all={all} instruction={detail.instruction} />;
};

/** Shown until a letter takes over the duty to report. */
export const BreachBanner: Panel = async ({ actor, detail }) => {
  const { instruction, terms } = detail;
  if (!hasDuty(actor, "custodian") || !terms.faults.breachReported || stoppedFor(detail) !== "BREACH") return null;
  const { items } = await listLetters(actor, { instruction: instruction.id, from: "custodian" });
  if (items.some(({ content, status }) => content.breach && status !== "withdrawn")) return null;
  const t = await getTranslations();
  const write = (
    <LinkButton size="sm" href={`/letters/new?instruction=${instruction.id}&breach=true`}>
      {t("letters.write")}
    </LinkButton>
  );
  return (
    <Alert tone="warning" action={write}>
      {t("exceptions.faults.mustReport", { clause: terms.clauses.breach })}
    </Alert>
  );
};
