/** A reason not to start that whoever runs the server can cure. The command prints its one line and no stack. */
export class StartupError extends Error {
  override readonly name = "StartupError";
}

/** The `code` of a system or driver error, such as ENOENT. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
