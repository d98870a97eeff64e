import { expect, it } from "vitest";
import * as finders from "@/lib/server/cash/accounts/find-faults";
import { FAULTS_BACKUP } from "../released/releases";
import { FAULTS, useReleased } from "../released/support";
import { ok } from "../support/api";
import { cashDesk } from "./support";

const world = useReleased(FAULTS_BACKUP);
const desk = cashDesk(world);

async function faultsOf(code: string) {
  const found = [];
  for (const find of Object.values(finders)) found.push(...(await find(world.db, world.cast.funds[code]!)));
  return found.map(({ kind, record }) => `${kind} ${record}`).sort();
}

it("what an earlier release let through is found, in the funds that it concerns", async () => {
  const shared = `accountNumberShared ${(await desk.account("DEMO04")).number}`;
  expect(await faultsOf("DEMO04")).toEqual([
    shared,
    "creditOnOneSignature CNY",
    `paidToOwnAccount ${FAULTS.paidToOwnAccount.instruction.number}`,
    `paymentBookedTwice ${FAULTS.debitBookedTwice.instruction.number}`,
    `referenceShared ${FAULTS.oneReferenceTwoPayments.second.number}`,
    `returnBookedTwice ${FAULTS.returnCreditedTwice.instruction.number}`,
  ]);
  expect(await faultsOf(FAULTS.twoFundsOneAccount.second.fundCode)).toEqual([shared]);
});

it("and is found no more once its booking is reversed", async () => {
  for (const { booking } of [FAULTS.returnCreditedTwice, FAULTS.debitBookedTwice, FAULTS.creditOnOneSignature]) {
    const { entrySeq } = ok(await desk.get("clerk", `/bookings/${booking.id}`));
    await desk.booked({ fundCode: "DEMO04", kind: "REVERSAL", entrySeq, amount: undefined });
  }
  expect((await faultsOf("DEMO04")).join()).not.toMatch(/BookedTwice|creditOnOneSignature/);
});
