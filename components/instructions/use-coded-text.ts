import { useTranslations } from "next-intl";
import type { Params } from "@/lib/domain/platform/refusal";
import { inWords } from "@/lib/i18n/coded-params";
import type { MessageKey } from "@/lib/i18n/keys";

type CodedText = (namespaces: string[], code: string, params?: Params) => string;

/** The sentence for a check's or refusal's code, from the first of the namespaces that has one. */
export function useCodedText(): CodedText {
  const t = useTranslations();
  const has = (key: string): key is MessageKey => t.has(key as MessageKey);
  return (namespaces, code, params = {}) => {
    const key = namespaces.map((namespace) => `${namespace}.${code}`).find(has);
    return key
      ? t(
          key,
          inWords(params, (word) => (has(word) ? t(word) : null)),
        )
      : code;
  };
}
