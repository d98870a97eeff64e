import { Paperclip } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { fileUrl } from "@/components/kit/ui";
import type { FileRef } from "@/lib/domain/platform/text";

/** What someone wrote, line breaks kept, with its attachments. */
export function Writing({ text, attachments }: { text: string; attachments: readonly FileRef[] }): ReactNode {
  const t = useTranslations("letters");
  return (
    <>
      <p className="whitespace-pre-wrap wrap-anywhere">{text}</p>
      {attachments.length > 0 && (
        <ul aria-label={t("attachments")} className="flex flex-wrap gap-x-4">
          {attachments.map(({ name, sha256 }, index) => (
            <li key={index}>
              <a
                href={`${fileUrl(sha256)}?${new URLSearchParams({ name })}`}
                target="_blank"
                className="link inline-flex min-h-6 items-center gap-1 wrap-anywhere"
              >
                <Paperclip className="size-3.5 shrink-0" />
                {name}
              </a>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
