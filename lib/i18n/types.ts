export const LOCALES = ["zh", "en"] as const;
export type Locale = (typeof LOCALES)[number];

export const DEFAULT_LOCALE: Locale = "zh";
export const LOCALE_COOKIE = "hufu-locale";
export const TIME_ZONE = "Asia/Shanghai";

/** One text in both languages, side by side so that neither can be forgotten. ICU syntax. */
export type Message = readonly [zh: string, en: string];

export interface Messages {
  readonly [key: string]: Message | Messages;
}

/** The texts of one language, nested as next-intl reads them. */
export interface Catalogue {
  [key: string]: string | Catalogue;
}

export function toLocale(value: string | null | undefined): Locale {
  return LOCALES.find((locale) => locale === value) ?? DEFAULT_LOCALE;
}
