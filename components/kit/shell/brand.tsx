import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

/** The two halves of a tally, whose edges must match. */
export function Brand({ large }: { large?: boolean }): ReactNode {
  const t = useTranslations("common");
  return (
    <span className="flex items-center gap-2.5 text-white">
      <svg viewBox="6 6 20 20" aria-hidden className={large ? "size-9" : "size-5"}>
        <path d="M15 6H9a3 3 0 0 0-3 3v14a3 3 0 0 0 3 3h6v-5l-3-2.5 6-5-3-2.5z" fill="#d2a55f" />
        <path d="M17 6h6a3 3 0 0 1 3 3v14a3 3 0 0 1-3 3h-6v-6l-1.9-1.5 6-5L17 10z" fill="#f0dcb8" />
      </svg>
      <span className={`font-serif font-semibold tracking-widest ${large ? "text-3xl" : "text-lg"}`}>
        {t("product")}
      </span>
    </span>
  );
}
