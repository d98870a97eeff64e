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
