import type { MessageKey } from "./keys";
import { type MessageParams, translate } from "./translate";
import type { Locale } from "./types";

/** `translate` in one language, with its keys checked by the compiler. */
export type Words = (key: MessageKey, params?: MessageParams) => string;

export const wordsIn =
  (locale: Locale): Words =>
  (key, params) =>
    translate(locale, key, params);
