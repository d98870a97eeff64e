import { AsyncLocalStorage } from "node:async_hooks";

export const LOG_LEVELS = ["debug", "info", "warn", "error"] as const;
type Level = (typeof LOG_LEVELS)[number];
type Fields = Record<string, unknown>;

const SECRET_FIELD = /password|secret|token|cookie|authorization/i;
/** An API token or any other 32 bytes in base64url, a password's hash, and the password in a URL. */
const SECRET_TEXT = /(?<![\w-])(?:hufu_)?[\w-]{43}(?![\w-])|\$argon2[\w$=,+/]+|(?<=:\/\/[^\s:/@]*:)[^\s@/]+(?=@)/g;
/** A word of capitals and at least eight digits, as an account number or an IBAN is. */
const ACCOUNT_NUMBER = /(?<![\w-])(?=(?:[A-Z]*\d){8})[A-Z\d]{8,40}(?![\w-])/g;
const HIDDEN = "[hidden]";

const LOWEST_LEVEL = LOG_LEVELS.indexOf((process.env.LOG_LEVEL || "info") as Level);

// Next's bundles each hold a copy of this module.
const requestIds = ((globalThis as { hufuRequestIds?: AsyncLocalStorage<string> }).hufuRequestIds ??=
  new AsyncLocalStorage());

/** Every line that `work` logs carries the id. */
export const withRequestId = <Result>(id: string, work: () => Result): Result => requestIds.run(id, work);

function plain(key: string, value: unknown): unknown {
  if (SECRET_FIELD.test(key)) return HIDDEN;
  // Nobody means to log one, but an error's message or a request's path may quote it.
  if (typeof value === "string") return value.replace(SECRET_TEXT, HIDDEN).replace(ACCOUNT_NUMBER, HIDDEN);
  if (typeof value === "bigint") return value.toString();
  // A driver's other properties can hold the row that it refused.
  if (value instanceof Error) return { name: value.name, message: value.message, stack: value.stack };
  return value;
}

function write(level: Level, event: string, fields: Fields = {}): void {
  if (LOG_LEVELS.indexOf(level) < LOWEST_LEVEL) return;
  const line = { time: new Date().toISOString(), level, event, requestId: requestIds.getStore(), ...fields };
  process.stderr.write(`${JSON.stringify(line, plain)}\n`);
}

/** JSON lines on stderr; stdout is kept for a command's own output. Pass ids, never account numbers or secrets. */
export const logger = {
  debug: (event: string, fields?: Fields): void => write("debug", event, fields),
  info: (event: string, fields?: Fields): void => write("info", event, fields),
  warn: (event: string, fields?: Fields): void => write("warn", event, fields),
  error: (event: string, fields?: Fields): void => write("error", event, fields),
};
