import { raiseAlarm } from "@/lib/server/alarms/raise-alarm";
import type { Write } from "@/lib/server/platform/write";

const MOST_NAMED = 5;

interface Concerned {
  fundId: string;
  instructionId: string;
  number: string;
}

/** One alarm for each fund, since each must be acknowledged and a payment system that is down leaves hundreds waiting. */
export async function alarmEachFund(
  w: Pick<Write, "tx" | "now">,
  kind: "bankUnclear" | "bankSilent",
  payments: Concerned[],
): Promise<void> {
  for (const fundId of new Set(payments.map((payment) => payment.fundId))) {
    const own = payments.filter((payment) => payment.fundId === fundId);
    const numbers = own.slice(0, MOST_NAMED).map(({ number }) => number);
    const record = [...numbers, ...(own.length > MOST_NAMED ? ["…"] : [])].join(", ");
    const href = `/instructions/${own[0]?.instructionId}`;
    await raiseAlarm(w, { to: { fundId }, kind, record, href, params: { count: own.length } });
  }
}
