import { PARTS } from "./messages";
import { LOCALES, type Catalogue, type Locale, type Message, type Messages } from "./types";

const isMessage = (node: Message | Messages): node is Message => Array.isArray(node);

/** Every message of a part under its dotted key. */
export function flatten(messages: Messages, prefix = ""): [key: string, message: Message][] {
  return Object.entries(messages).flatMap(([key, node]): [string, Message][] =>
    isMessage(node) ? [[prefix + key, node]] : flatten(node, `${prefix}${key}.`),
  );
}

function mergeInto(target: Catalogue, messages: Messages, language: number): Catalogue {
  for (const [key, node] of Object.entries(messages)) {
    const existing = target[key];
    target[key] = isMessage(node)
      ? (node[language] ?? node[0])
      : mergeInto(typeof existing === "object" ? existing : {}, node, language);
  }
  return target;
}

function build(locale: Locale): Catalogue {
  return PARTS.reduce<Catalogue>((merged, part) => mergeInto(merged, part, LOCALES.indexOf(locale)), {});
}

export const CATALOGUES: Record<Locale, Catalogue> = { zh: build("zh"), en: build("en") };
