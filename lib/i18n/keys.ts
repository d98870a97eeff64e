import type { MessageKeys, NestedKeyOf } from "use-intl/core";
import type { PARTS } from "./messages";
import type { Locale, Message } from "./types";

type OneLanguage<Node> = { -readonly [Key in keyof Node]: Node[Key] extends Message ? string : OneLanguage<Node[Key]> };

type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** The shape of the merged catalogue, which makes a mistyped key a compile error. */
export type AppMessages = OneLanguage<Intersection<(typeof PARTS)[number]>>;

export type MessageKey = MessageKeys<AppMessages, NestedKeyOf<AppMessages>>;

declare module "use-intl" {
  interface AppConfig {
    Locale: Locale;
    Messages: AppMessages;
  }
}

/** Each kind of proposal has these under `proposalKinds`, in its own area's messages. */
export const proposalMessage = (kind: string, text: "name" | "awaits" | `statuses.${string}`): MessageKey =>
  `proposalKinds.${kind}.${text}` as MessageKey;
