"use client";

import { Languages } from "lucide-react";
import { useRouter } from "next/navigation";
import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import { LOCALE_COOKIE } from "@/lib/i18n/types";

const YEAR_SECONDS = 365 * 24 * 3600;

export function LanguageSwitch(): ReactNode {
  const router = useRouter();
  const other = useLocale() === "zh" ? "en" : "zh";

  function switchLanguage(): void {
    document.cookie = `${LOCALE_COOKIE}=${other}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
    router.refresh();
  }

  return (
    <button
      type="button"
      lang={other}
      onClick={switchLanguage}
      className="flex h-7 items-center gap-1.5 rounded px-2 whitespace-nowrap text-muted hover:bg-canvas"
    >
      <Languages />
      <span className="max-xl:sr-only">{other === "en" ? "English" : "中文"}</span>
    </button>
  );
}
