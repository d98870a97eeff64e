"use client";

import { Copy } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "./button";
import { toast } from "./toast";

export function CopyButton({ text, children }: { text: string; children?: ReactNode }): ReactNode {
  const t = useTranslations();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      toast(t("common.copied"));
    } catch {
      toast(t("ui.copyFailed"), "danger");
    }
  }
  return (
    <Button size="sm" icon={<Copy />} onClick={() => void copy()}>
      {children ?? t("common.copy")}
    </Button>
  );
}
