type Level = "info" | "warn" | "error";
type Fields = Record<string, unknown>;

function plain(_key: string, value: unknown): unknown {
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
