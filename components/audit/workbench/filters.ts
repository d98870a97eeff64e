import type { Filter } from "@/components/kit/ui";
import type { MessageKey } from "@/lib/i18n/keys";

type Label = (key: MessageKey) => string;

export function fundFilter(t: Label, funds: readonly { code: string; name: string }[], defaultValue?: string): Filter {
  const options = funds.map(({ code, name }) => ({ value: code, label: `${code} ${name}` }));
  return { name: "fund", label: t("common.fund"), className: "w-60", options, defaultValue };
}

export const periodFilters = (t: Label, usual?: { from: string; to: string } | null): Filter[] => [
  { name: "from", label: t("common.from"), type: "date", defaultValue: usual?.from },
  { name: "to", label: t("common.to"), type: "date", defaultValue: usual?.to },
];
