import { useFormatter, useTranslations } from "next-intl";
import type { MessageKey } from "@/lib/i18n/keys";
import type { Words } from "./describe-terms";

/** Wording by keys that come from a table, which the compiler cannot check and a test does. */
export function useWords(): Words {
  const t = useTranslations();
  const format = useFormatter();
  return {
    say: (key, values) => t(key as MessageKey, values),
    list: (items) => format.list(items, { style: "narrow" }),
  };
}
