"use client";

import { TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/kit/ui/button";

export interface PageErrorProps {
  error: Error & { digest?: string };
}

export function PageError({ error }: PageErrorProps): ReactNode {
  const t = useTranslations();
  return (
    <div className="mx-auto flex max-w-md flex-col items-center gap-3 py-32 text-center">
      <TriangleAlert className="size-10 text-warning" strokeWidth={1.5} />
      <h1 className="text-lg font-semibold">{t("ui.error.title")}</h1>
      <p className="text-muted">{t("ui.error.body")}</p>
      {error.digest && <p className="text-xs text-muted">{t("ui.error.reference", { digest: error.digest })}</p>}
      <Button variant="primary" onClick={() => window.location.reload()}>
        {t("common.retry")}
      </Button>
    </div>
  );
}
