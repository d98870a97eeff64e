import type { LogHeader } from "@/lib/domain/platform/log/entry";
import type { Params } from "@/lib/domain/platform/refusal";

/** The first thing found wrong with an evidence file. `kind` is a key of the `evidenceFaults` messages. */
export class EvidenceFault extends Error {
  override readonly name = "EvidenceFault";
  /** The entry at which it was found. */
  entry?: Pick<LogHeader, "seq" | "kind" | "at">;

  constructor(
    readonly kind: string,
    readonly params: Params = {},
  ) {
    super(`${kind} ${JSON.stringify(params)}`);
  }
}

export function ensure(holds: unknown, kind: string, params?: Params): asserts holds {
  if (!holds) throw new EvidenceFault(kind, params);
}

/** Judges one entry, and names it in any fault. A body comes from outside, so one of a wrong shape is a fault too. */
export function atEntry<T>(header: LogHeader, judge: () => T): T {
  try {
    return judge();
  } catch (error) {
    const fault = error instanceof EvidenceFault ? error : new EvidenceFault("malformedBody");
    fault.entry ??= header;
    throw fault;
  }
}
