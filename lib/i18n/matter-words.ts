import type { MessageKey } from "./keys";

export interface MatterWords {
  name: string;
  /** What proposing it is for, and what confirming it does. */
  hint: string;
  field(name: string): string;
  /** Under a field's control, where its kind has one. */
  help(name: string): string | undefined;
  option(field: string, value: string): string;
}

type Translator = ((key: MessageKey) => string) & { has(key: MessageKey): boolean };

/** A kind's own words are under `proposalKinds`. Those that several kinds share are under `matters`. */
export function matterWords(t: Translator, kind: string): MatterWords {
  const own = (path: string): MessageKey => `proposalKinds.${kind}.${path}` as MessageKey;
  const say = (path: string): string => t(t.has(own(path)) ? own(path) : (`matters.${path}` as MessageKey));
  return {
    name: t(own("name")),
    hint: t(own("hint")),
    field: (name) => say(`fields.${name}`),
    help: (name) => (t.has(own(`help.${name}`)) ? t(own(`help.${name}`)) : undefined),
    option: (field, value) => (field === "currency" ? value : say(`options.${field}.${value}`)),
  };
}
