import { createTranslator } from "use-intl/core";
import { CATALOGUES, flatten } from "./catalogue";
import { PARTS } from "./messages";
import { TIME_ZONE, type Locale } from "./types";

export type MessageParams = Record<string, string | number | boolean | null | undefined>;

type Translator = (key: string, values?: Record<string, string | number>) => string;

const KEYS = new Set(PARTS.flatMap((part) => flatten(part).map(([key]) => key)));

function translatorFor(locale: Locale): Translator {
  return createTranslator({ locale, messages: CATALOGUES[locale], timeZone: TIME_ZONE }) as Translator;
}

const TRANSLATORS: Record<Locale, Translator> = { zh: translatorFor("zh"), en: translatorFor("en") };

export function hasMessage(key: string): boolean {
  return KEYS.has(key);
}

/** For code outside React. A key without a message comes back as it is. */
export function translate(locale: Locale, key: string, params: MessageParams = {}): string {
  if (!hasMessage(key)) return key;
  const values = Object.entries(params).map(([name, value]): [string, string | number] => [
    name,
    typeof value === "number" ? value : String(value ?? ""),
  ]);
  return TRANSLATORS[locale](key, Object.fromEntries(values));
}
