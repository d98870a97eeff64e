import type { Params } from "@/lib/domain/platform/refusal";

/** Values under these names are codes, and are put into words before they go into a sentence. */
const NAMESPACES: Record<string, string> = { status: "status", type: "types", step: "steps", fault: "faults" };

/** `wordFor` gives a key's text, or null where it has none. */
export function inWords(params: Params, wordFor: (key: string) => string | null): Record<string, string | number> {
  return Object.fromEntries(
    Object.entries(params).map(([name, value]) => {
      const word = name in NAMESPACES ? wordFor(`${NAMESPACES[name]}.${value}`) : null;
      return [name, word ?? (typeof value === "number" ? value : String(value ?? ""))];
    }),
  );
}
