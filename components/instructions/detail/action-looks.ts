import type { Action } from "@/lib/domain/instructions/lifecycle";

/** The actions that move a payment forward. The first that is open is the screen's primary button. */
const MAIN: readonly Action[] = [
  "submit",
  "check",
  "sign",
  "review",
  "release",
  "confirm",
  "resume",
  "funds-ready",
  "redate",
];
const ENDING: readonly Action[] = ["reject", "cancel", "fail", "bounce"];

export const isMainAction = (action: Action): boolean => MAIN.includes(action);
export const isEndingAction = (action: Action): boolean => ENDING.includes(action);

/** Those that must pass the checks, and of them, those at which a warning must be acknowledged. */
export const CHECKED: readonly Action[] = ["submit", "check", "sign", "review", "release"];
export const GATES: readonly Action[] = ["sign", "review", "release"];
