import { SaveTemplate } from "@/components/templates/save-template";
import { hasDuty } from "@/lib/domain/people/actor";
import type { Panel } from "../panel";

export const SaveTemplateButton: Panel = ({ actor, detail: { instruction } }) =>
  hasDuty(actor, "maker") && (
    <SaveTemplate
      instructionId={instruction.id}
      suggestedName={`${instruction.fundCode} ${instruction.purpose}`.slice(0, 60)}
    />
  );
