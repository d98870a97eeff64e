import { db, now } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";
import { alarmEachFund } from "./alarms";
import { loadPayments } from "./load-payments";

const AT_A_TIME = 1000;

/** Silence is not failure: the payment stays as it is, and people are told. */
export async function alarmUnanswered(): Promise<void> {
  const where = { answerDueAt: { lte: now() } };
  const orderBy = [{ answerDueAt: "asc" as const }, { position: "asc" as const }];
  const due = await db().handedPayment.findMany({ where, orderBy, take: AT_A_TIME });
  if (due.length === 0) return;
  const ids = due.map(({ instructionId }) => instructionId);
  await write(null, [], async (w) => {
    await w.tx.handedPayment.updateMany({ where: { instructionId: { in: ids } }, data: { answerDueAt: null } });
    const silent = (await loadPayments(w.tx, ids)).filter(
      ({ status, answers }) =>
        status === "PAYING" && answers.every(({ effect }) => effect === "noted" || effect === "proposed"),
    );
    await alarmEachFund(w, "bankSilent", silent);
  });
  if (due.length === AT_A_TIME) await alarmUnanswered();
}
