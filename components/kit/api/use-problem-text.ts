import { useTranslations } from "next-intl";
import { useCallback } from "react";
import type { FieldProblem } from "@/lib/domain/platform/refusal";
import type { MessageKey } from "@/lib/i18n/keys";

/** Words a field's problem as the API would, for one found without asking it. */
export function useProblemText(): (problem: Pick<FieldProblem, "code" | "params">) => string {
  const t = useTranslations();
  return useCallback(
    ({ code, params = {} }) => {
      const key = ([`fields.${code}`, `refusals.${code}`, `checks.${code}`] as MessageKey[]).find((candidate) =>
        t.has(candidate),
      );
      const values = Object.entries(params).map(([name, value]) => [
        name,
        typeof value === "number" ? value : String(value ?? ""),
      ]);
      return key ? t(key, Object.fromEntries(values)) : code;
    },
    [t],
  );
}
