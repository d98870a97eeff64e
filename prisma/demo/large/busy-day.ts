import { toDecimal } from "@/lib/domain/platform/money/money";
import { lifecycle, type Move, RELEASE, SEND } from "../lifecycle";
import { PAYEES } from "../payees";
import type { Cue, Scene } from "../scene";
import { USUAL_PAYMENTS } from "../scenes/instructions/history";
import { confirmed } from "../scenes/instructions/storyline";
import { stageAt } from "./banks";
import { LARGE_FUNDS, type LargeFund, OWN_BANK_FUNDS } from "./funds";

const USUAL: typeof USUAL_PAYMENTS = [
  ...USUAL_PAYMENTS.filter(({ type }) => type !== "T0_SETTLEMENT"),
  { type: "COLLATERAL", purpose: "追加股指期货保证金", payee: PAYEES.futures, fen: 150_000_000n },
];

const AT_OTHER_BANKS = LARGE_FUNDS.filter(({ bank }) => bank);

/** Yesterday's payments, some of them left unpaid, and today's at every step. No statement has come yet. */
export const busyDay: Scene = ({ stage, day, at, minutesAgo }) => {
  let serial = 0;

  /** So many instructions for that day, spread over the funds, each taken through the same moves. */
  function wave(when: Date, offset: number, count: number, funds: LargeFund[], moves: Move[] | "paid"): Cue {
    const payDate = day(offset);
    async function play(): Promise<void> {
      for (const last = serial + count; serial < last; serial++) {
        const { code, bank } = funds[(serial * 13) % funds.length] as LargeFund;
        const { fen, ...usual } = USUAL[serial % USUAL.length] as (typeof USUAL)[number];
        const amount = toDecimal(fen + (fen * BigInt(serial)) / 190n, "CNY");
        const desk = lifecycle(stageAt(stage, bank));
        const draft = await desk.draft({ ...usual, fundCode: code, amount, currency: "CNY", payDate });
        const reference = `HV${payDate.replaceAll("-", "")}${String(20_000 + serial).padStart(6, "0")}`;
        await desk.play(draft, ...(moves === "paid" ? [...SEND, ...RELEASE, confirmed(reference)] : moves));
      }
    }
    return [when, play];
  }

  return [
    wave(at(-1, "09:40"), -1, 30, OWN_BANK_FUNDS, "paid"),
    wave(at(-1, "10:40"), -1, 6, AT_OTHER_BANKS, "paid"),
    wave(at(-1, "13:40"), -1, 6, OWN_BANK_FUNDS, SEND),
    wave(at(-1, "14:10"), -1, 4, OWN_BANK_FUNDS, SEND.slice(0, 2)),
    wave(minutesAgo(40), 0, 43, OWN_BANK_FUNDS, [...SEND, ...RELEASE]),
    wave(minutesAgo(30), 0, 12, OWN_BANK_FUNDS, [...SEND, ["clerk", "review"]]),
    wave(minutesAgo(25), 0, 18, OWN_BANK_FUNDS, SEND),
    wave(minutesAgo(20), 0, 11, AT_OTHER_BANKS, SEND),
    wave(minutesAgo(15), 0, 14, LARGE_FUNDS, SEND.slice(0, 2)),
    wave(minutesAgo(10), 0, 17, LARGE_FUNDS, SEND.slice(0, 1)),
  ];
};
