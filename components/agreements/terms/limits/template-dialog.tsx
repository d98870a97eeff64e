"use client";

import type { ReactNode } from "react";
import { useWords } from "@/components/agreements/terms/use-words";
import { Dialog } from "@/components/kit/ui";
import { describeLimit } from "@/lib/domain/agreements/limits/describe-limit";
import type { Editing } from "./limit-dialog";
import { EXAMPLES, newLimitId, type TemplateName, TEMPLATES } from "./templates";

interface TemplateDialogProps {
  onChoose: (editing: Editing) => void;
  onClose: () => void;
}

export function TemplateDialog({ onChoose, onClose }: TemplateDialogProps): ReactNode {
  const { say } = useWords();
  return (
    <Dialog
      open
      onOpenChange={onClose}
      width="xl"
      title={say("limitEditor.add")}
      description={say("limitEditor.addHint")}
    >
      <div className="grid gap-2 sm:grid-cols-2 lg:grid-cols-3">
        {(Object.keys(TEMPLATES) as TemplateName[]).map((name) => {
          const limit = { id: "", clause: "", ...TEMPLATES[name] };
          const [title, unfolded] = [say(`limitEditor.templates.${name}`), EXAMPLES.includes(name)];
          return (
            <button
              key={name}
              type="button"
              className="flex flex-col gap-0.5 rounded border p-2.5 text-left hover:border-primary hover:bg-primary-soft"
              onClick={() => onChoose({ limit: { ...limit, id: newLimitId() }, title, unfolded })}
            >
              <span className="font-medium">{title}</span>
              <span className="text-xs text-muted">{describeLimit(limit, say) || say("limitEditor.manualHint")}</span>
            </button>
          );
        })}
      </div>
    </Dialog>
  );
}
