import type { InstructionEvent } from "./instruction";

type CashEffect = { hold: bigint; entry?: undefined } | { hold: bigint; entry: "PAYMENT" | "BOUNCE"; amount: bigint };

/** What an event does to the fund's account, for an instruction of `amount`. */
export function cashEffectOf({ from, to }: Pick<InstructionEvent, "from" | "to">, amount: bigint): CashEffect | null {
  if (from === to) return null;
  switch (to) {
    case "PAYING":
      return { hold: amount };
    case "EXECUTED":
      return { hold: -amount, entry: "PAYMENT", amount: -amount };
    case "FAILED":
      return { hold: -amount };
    case "BOUNCED":
      return { hold: 0n, entry: "BOUNCE", amount };
    default:
      return null;
  }
}
