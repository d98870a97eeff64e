type Level = "info" | "warn" | "error";
type Fields = Record<string, unknown>;

const SECRET_FIELD = /password|secret|token|cookie|authorization/i;
/** An API token or any other 32 bytes in base64url, a password's hash, and the password in a URL. */
const SECRET_TEXT = /(?<![\w-])(?:hufu_)?[\w-]{43}(?![\w-])|\$argon2[\w$=,+/]+|(?<=:\/\/[^\s:/@]*:)[^\s@/]+(?=@)/g;
const HIDDEN = "[hidden]";

function plain(key: string, value: unknown): unknown {
  if (SECRET_FIELD.test(key)) return HIDDEN;
  // Nobody means to log one, but an error's message or a request's path may quote it.
  if (typeof value === "string") return value.replace(SECRET_TEXT, HIDDEN);
  if (typeof value === "bigint") return value.toString();
  // A driver's other properties can hold the row that it refused.
  if (value instanceof Error) return { name: value.name, message: value.message, stack: value.stack };
  return value;
}

function write(level: Level, event: string, fields: Fields = {}): void {
  process.stderr.write(`${JSON.stringify({ time: new Date().toISOString(), level, event, ...fields }, plain)}\n`);
}

/** JSON lines on stderr; stdout is kept for a command's own output. Pass ids, never account numbers or secrets. */
export const logger = {
  info: (event: string, fields?: Fields): void => write("info", event, fields),
  warn: (event: string, fields?: Fields): void => write("warn", event, fields),
  error: (event: string, fields?: Fields): void => write("error", event, fields),
};
