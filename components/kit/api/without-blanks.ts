import type { Body } from "./use-action";

function prune(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(prune);
  return typeof value === "object" && value !== null ? withoutBlanks(value as Body) : value;
}

/** A form holds "" for a field left empty, where the API expects the field to be absent. */
export function withoutBlanks(values: object): Body {
  const filled = Object.entries(values).filter(([, value]) => value !== "" && value !== undefined);
  return Object.fromEntries(filled.map(([name, value]) => [name, prune(value)]));
}
