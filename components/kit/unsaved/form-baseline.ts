type Values = Record<string, unknown>;

/** What a form held before the person first touched it, by its `control`. A form without one holds nothing of theirs. */
const baselines = new WeakMap<object, string>();

const GROUPED_NUMBER = /^-?\d[\d,]*(\.\d*)?$/;

/** A box that appears adds a blank, and one that is left groups its digits. Neither is typing. */
function essence(value: unknown): unknown {
  if (typeof value === "string") return GROUPED_NUMBER.test(value) ? value.replaceAll(",", "") : value.trim() || null;
  if (typeof value !== "object" || value === null) return value === false ? null : (value ?? null);
  const filled = Object.entries(value)
    .map(([name, inner]): [string, unknown] => [name, essence(inner)])
    .filter(([, inner]) => inner !== null)
    .sort(([a], [b]) => a.localeCompare(b));
  return filled.length > 0 ? filled : null;
}

const fingerprintOf = (values: Values): string => JSON.stringify(essence(values));

export function keepBaseline(control: object, values: () => Values): void {
  if (!baselines.has(control)) baselines.set(control, fingerprintOf(values()));
}

export function differsFromBaseline(control: object, values: Values): boolean {
  return baselines.has(control) && baselines.get(control) !== fingerprintOf(values);
}

export function markSaved(control: object): void {
  baselines.delete(control);
}
