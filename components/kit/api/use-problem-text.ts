import { useTranslations } from "next-intl";
import { useCallback } from "react";
import type { FieldProblem, Params } from "@/lib/domain/platform/refusal";
import { inWords } from "@/lib/i18n/coded-params";
import type { MessageKey } from "@/lib/i18n/keys";

/** The sentence for a check's or refusal's code, from the first of the namespaces that has one. */
export function useCodedText(): (namespaces: string[], code: string, params?: Params) => string {
  const t = useTranslations();
  return useCallback(
    (namespaces, code, params = {}) => {
      const has = (key: string): key is MessageKey => t.has(key as MessageKey);
      const key = namespaces.map((namespace) => `${namespace}.${code}`).find(has);
      const values = inWords(params, (word) => (has(word) ? t(word) : null));
      return key ? t(key, values) : code;
    },
    [t],
  );
}

/** Words a field's problem as the API would, for one found without asking it. */
export function useProblemText(): (problem: Pick<FieldProblem, "code" | "params">) => string {
  const textOf = useCodedText();
  return useCallback(({ code, params }) => textOf(["fields", "refusals", "checks"], code, params), [textOf]);
}
