import type { CheckResult } from "@/lib/domain/platform/check-result";
import type { FieldProblem, Params } from "@/lib/domain/platform/refusal";
import { inWords } from "./coded-params";
import { hasMessage, translate } from "./translate";
import type { Locale } from "./types";

/** A code's sentence, from the first of these namespaces that has one. */
function explain(locale: Locale, namespaces: string[], code: string, params: Params = {}): string {
  const key = namespaces.map((namespace) => `${namespace}.${code}`).find(hasMessage);
  const values = inWords(params, (word) => (hasMessage(word) ? translate(locale, word) : null));
  return key ? translate(locale, key, values) : code;
}

export const explainRefusal = (locale: Locale, code: string, params?: Params): string =>
  explain(locale, ["refusals", "checks", "fields"], code, params);

export const explainField = (locale: Locale, { code, params }: Omit<FieldProblem, "field">): string =>
  explain(locale, ["fields", "refusals", "checks"], code, params);

export const explainCheck = (locale: Locale, { code, evidence }: Pick<CheckResult, "code" | "evidence">): string =>
  explain(locale, ["checks", "refusals", "fields"], code, evidence);
