import { FileQuestionMark } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/kit/ui/button";

export function PageNotFound(): ReactNode {
  const t = useTranslations("ui.notFound");
  return (
    <div className="mx-auto flex max-w-md flex-col items-center gap-3 py-32 text-center">
      <FileQuestionMark className="size-10 text-line-strong" strokeWidth={1.5} />
      <h1 className="text-lg font-semibold">{t("title")}</h1>
      <p className="text-muted">{t("body")}</p>
      <LinkButton href="/" variant="primary">
        {t("home")}
      </LinkButton>
    </div>
  );
}
