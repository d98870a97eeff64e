import type { ReactNode } from "react";

/** Whichever action moves the payment forward for this person. */
export const MAIN_KEY = "a";

export const ACTION_KEYS = {
  claim: "c",
  return: "r",
  suspend: "s",
  "await-funds": "w",
  reject: "x",
  cancel: "z",
  edit: "e",
} as const;

export const KEYS = { next: "j", previous: "k", list: "u", open: "o", batch: "b", create: "n", search: "/", help: "?" };

/** What some browsers report for the keys that begin and end a composition. */
const INPUT_METHOD_KEY_CODE = 229;

/** Whether the key is the input method's. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === INPUT_METHOD_KEY_CODE;

export function Key({ children }: { children: string }): ReactNode {
  return (
    <kbd className="min-w-5 rounded border border-line-strong bg-surface px-1 text-center font-mono text-xs text-ink uppercase">
      {children}
    </kbd>
  );
}
