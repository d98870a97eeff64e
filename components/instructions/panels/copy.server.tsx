import type { Panel } from "@/components/instructions/detail/panel";
import { SaveTemplate } from "@/components/instructions/form/save-template";
import { hasDuty } from "@/lib/domain/platform/actor";

export const SaveTemplateButton: Panel = ({ actor, detail: { instruction } }) =>
  hasDuty(actor, "maker") && (
    <SaveTemplate
      instructionId={instruction.id}
      suggestedName={`${instruction.fundCode} ${instruction.purpose}`.slice(0, 60)}
    />
  );
