import { StartupError } from "@/lib/server/platform/startup-error";

export function oneFile(positionals: string[], usage: string): string {
  const [file, ...more] = positionals;
  if (!file || more.length > 0) throw new StartupError(`Name one file: ${usage}`);
  return file;
}
