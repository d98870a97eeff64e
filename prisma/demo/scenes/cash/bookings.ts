import { book, type SampleBooking } from "../../cash";
import { DEMO_FUND_CODES } from "../../parts";
import { PAYEES } from "../../payees";
import type { Cue, Scene } from "../../scene";

/** Money that moves without an instruction, and one booking that still awaits its second person. */
export const bookings: Scene = ({ stage, at, minutesAgo }) => {
  const booked = (moment: Date, sample: SampleBooking): Cue => [moment, () => book(stage, sample)];
  const counterparty = PAYEES.registrar.name;
  return [
    ...DEMO_FUND_CODES.flatMap((fundCode, index) => [
      booked(at(index - 9, "14:10"), {
        fundCode,
        kind: "RECEIPT",
        amount: `${9 + index}482${index}17.40`,
        counterparty,
        memo: "申购款",
      }),
      booked(at(index - 6, "16:05"), {
        fundCode,
        kind: "EXCHANGE_SETTLEMENT",
        direction: "out",
        amount: `${3 + index}917${index}55.26`,
        memo: "场内交易 T+1 交收",
      }),
    ]),
    booked(at(-2, "16:30"), { fundCode: "DEMO01", kind: "BANK_CHARGE", amount: "385.00", memo: "汇划手续费" }),
    booked(minutesAgo(12), {
      fundCode: "DEMO02",
      kind: "RECEIPT",
      amount: "5260140.00",
      counterparty,
      memo: "申购款",
      pending: true,
    }),
  ];
};
