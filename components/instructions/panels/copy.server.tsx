import type { Panel } from "@/components/instructions/detail/panel";
import { SaveTemplate } from "@/components/instructions/form/save-template";
import { hasRole } from "@/lib/domain/platform/actor";

export const SaveTemplateButton: Panel = ({ actor, detail: { instruction } }) =>
  hasRole(actor, "maker") && (
    <SaveTemplate
      instructionId={instruction.id}
      suggestedName={`${instruction.fundCode} ${instruction.purpose}`.slice(0, 60)}
    />
  );
