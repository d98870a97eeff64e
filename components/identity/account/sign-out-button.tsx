"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useExplain } from "@/components/kit/api";
import { endSession } from "@/components/kit/shell/session";
import { Button, toast } from "@/components/kit/ui";

export function SignOutButton(): ReactNode {
  const t = useTranslations("shell");
  const explain = useExplain();
  return (
    <Button
      size="sm"
      onClick={() => void endSession().catch((error: unknown) => toast(explain(error).detail, "danger"))}
    >
      {t("signOut")}
    </Button>
  );
}
