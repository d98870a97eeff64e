import { Paperclip, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { revealed } from "@/components/kit/ui/revealed";
import type { FileRef } from "@/lib/domain/platform/text";

interface AttachmentLinksProps {
  files: readonly FileRef[];
  onOpen: (file: FileRef) => void;
  /** Given, each can be taken off again. */
  onRemove?: (file: FileRef) => void;
}

/** A row's attachments by name. */
export function AttachmentLinks({ files, onOpen, onRemove }: AttachmentLinksProps): ReactNode {
  const t = useTranslations("ui.upload");
  return files.map((file, index) => (
    <span key={index} className="flex min-h-6 max-w-full items-center gap-1 text-xs">
      <Paperclip className="size-3.5 text-muted" />
      <button type="button" className="link min-h-6 text-left wrap-anywhere" onClick={() => onOpen(file)}>
        {revealed(file.name)}
      </button>
      {onRemove && (
        <button
          type="button"
          aria-label={t("remove", { name: file.name })}
          className="shrink-0 rounded p-1 text-muted hover:text-danger"
          onClick={() => onRemove(file)}
        >
          <X />
        </button>
      )}
    </span>
  ));
}
