import { answerSchema } from "@/lib/domain/instructions/bank/answer";
import { wireIdOf } from "@/lib/domain/platform/banks/reference";
import { handOver } from "@/lib/server/instructions/bank/hand-over";
import { takeAnswers } from "@/lib/server/instructions/bank/take-answers";
import { RELEASE, SEND } from "../../lifecycle";
import { PAYEES } from "../../payees";
import type { Scene } from "../../scene";

const PAYMENTS = [
  { fundCode: "DEMO01", amount: "41872.35", bankReference: "HV0000655" },
  { fundCode: "DEMO03", amount: "26903.80", bankReference: "HV0000656" },
];

/** One hand-over to the payment system, and its answers. */
export const bank: Scene = ({ stage, lifecycle, at, day }) => {
  const released: { id: string; bankReference: string }[] = [];
  async function release(): Promise<void> {
    for (const { bankReference, ...payment } of PAYMENTS) {
      const draft = await lifecycle.draft({
        ...payment,
        type: "OTHER",
        currency: "CNY",
        payDate: day(-1),
        purpose: "支付交易佣金",
        payee: PAYEES.broker,
      });
      released.push({ id: (await lifecycle.play(draft, ...SEND, ...RELEASE)).id, bankReference });
    }
  }
  async function answer(): Promise<void> {
    const answers = released.map(({ id, bankReference }) =>
      answerSchema.parse({ endToEndId: wireIdOf(id), outcome: "paid", code: "ACSC", bankReference }),
    );
    await takeAnswers(await stage.caller("clerk"), answers);
  }
  return [
    [at(-1, "11:02"), release],
    [
      at(-1, "11:08"),
      async () => handOver(await stage.caller("clerk"), { instructionIds: released.map(({ id }) => id) }),
    ],
    [at(-1, "11:14"), answer],
  ];
};
