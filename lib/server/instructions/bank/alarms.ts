import { raiseAlarm } from "@/lib/server/platform/alarms/raise-alarm";
import type { Write } from "@/lib/server/platform/write";

const MOST_NAMED = 5;

interface Concerned {
  fundId: string;
  instructionId: string;
  number: string;
}

/** How one alarm names several payments. */
export function namedAmong(payments: Omit<Concerned, "fundId">[]): { record: string; href: string } {
  const numbers = payments.slice(0, MOST_NAMED).map(({ number }) => number);
  const record = [...numbers, ...(payments.length > MOST_NAMED ? ["…"] : [])].join(", ");
  return { record, href: `/instructions/${payments[0]?.instructionId}` };
}

/** One alarm for each fund, since each must be acknowledged and a payment system that is down leaves hundreds waiting. */
export async function alarmEachFund(
  w: Pick<Write, "tx" | "now">,
  kind: "bankUnclear" | "bankSilent" | "failureOverruled",
  payments: Concerned[],
): Promise<void> {
  for (const fundId of new Set(payments.map((payment) => payment.fundId))) {
    const own = payments.filter((payment) => payment.fundId === fundId);
    await raiseAlarm(w, { to: { fundId }, kind, ...namedAmong(own), params: { count: own.length } });
  }
}
