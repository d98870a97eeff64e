"use client";

import { Columns2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { SignedContent } from "@/components/instructions/signed-content";
import { Button, Dialog } from "@/components/kit/ui";
import type { InstructionContent } from "@/lib/domain/instructions/content";
import { AttachmentViewer } from "./attachment-viewer";

/** An instruction on the left and its attachments on the right, or one under the other on a phone. */
export function SideBySide({ viewer, children }: { viewer: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-3 lg:grid-cols-[23rem_minmax(0,1fr)]">
      <div className="min-w-0 space-y-3">{children}</div>
      {viewer}
    </div>
  );
}

/** The attachments on an instruction's page, each of which can be laid beside what is signed. */
export function InstructionAttachments({
  instruction: { content, payDate },
}: {
  instruction: { content: InstructionContent; payDate: string };
}): ReactNode {
  const t = useTranslations("attachments");
  const [compared, compare] = useState<string | null>(null);
  return (
    <>
      <AttachmentViewer
        files={content.attachments}
        actions={({ sha256 }) => (
          <Button size="sm" icon={<Columns2 />} className="max-lg:hidden" onClick={() => compare(sha256)}>
            {t("compare")}
          </Button>
        )}
      />
      {compared && (
        <Dialog open width="xl" title={content.number} onOpenChange={() => compare(null)}>
          <SideBySide viewer={<AttachmentViewer files={content.attachments} first={compared} />}>
            <SignedContent content={content} payDate={payDate} />
          </SideBySide>
        </Dialog>
      )}
    </>
  );
}
