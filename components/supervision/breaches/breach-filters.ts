import { type Filter, fundFilter, optionsOf, periodFilters } from "@/components/kit/ui";
import { BREACH_STATUSES, CAUSES } from "@/lib/domain/supervision/breaches/breach";
import type { MessageKey } from "@/lib/i18n/keys";

/** What the list and the report have in common. */
export const breachFilters = (t: (key: MessageKey) => string, funds: { code: string; name: string }[]): Filter[] => [
  fundFilter(t, funds),
  {
    name: "status",
    label: t("common.status"),
    options: optionsOf(BREACH_STATUSES, (one) => t(`breaches.statuses.${one}`)),
  },
  { name: "cause", label: t("breaches.cause"), options: optionsOf(CAUSES, (one) => t(`breaches.causes.${one}`)) },
  ...periodFilters(t),
];
