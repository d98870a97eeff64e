import type { Panel } from "@/components/instructions/detail/panel";
import { FaultAlert, FaultGuide } from "@/components/instructions/exceptions/fault-guide";
import { hasRole } from "@/lib/domain/platform/actor";
import { faultGuidanceOf } from "@/lib/server/instructions/exceptions/fault-guidance";

export const FaultBanner: Panel = ({ actor, detail }) =>
  hasRole(actor, "clerk", "approver") &&
  faultGuidanceOf(detail)
    .filter(({ failures }) => failures.length > 0)
    .map((guidance) => <FaultAlert key={guidance.fault} guidance={guidance} instruction={detail.instruction} />);

export const FaultAside: Panel = ({ actor, detail }) => {
  const all = hasRole(actor, "clerk", "approver") ? faultGuidanceOf(detail) : [];
  return all.length > 0 && <FaultGuide all={all} instruction={detail.instruction} />;
};
