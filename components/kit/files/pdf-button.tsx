import { FileDown } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/kit/ui";

/** `path` is under /api/v1. The document's labels are in the screen's language. */
export function PdfButton({ path, label }: { path: string; label?: string }): ReactNode {
  const t = useTranslations("documents");
  return (
    <LinkButton variant="ghost" icon={<FileDown />} href={`/api/v1${path}?lang=${useLocale()}`} download>
      {label ?? t("download")}
    </LinkButton>
  );
}
