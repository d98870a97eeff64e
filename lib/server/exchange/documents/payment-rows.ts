import type { InstructionContent } from "@/lib/domain/instructions/content";
import { amountLabelOf, detailLinesOf } from "@/lib/domain/instructions/definitions/describe";
import { definitionOf, flowOf } from "@/lib/domain/instructions/definitions/type-definitions";
import type { Actor } from "@/lib/domain/platform/actor";
import { formatAmount } from "@/lib/domain/platform/money/money";
import type { Block } from "@/lib/formats/pdf/sheet";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { db } from "@/lib/server/platform/runtime";
import { fields, joined, type Press, type Say } from "./document";

export const SLIP = "instructionDetail.slip";

export function partyRows(
  say: Say,
  { payer, payee, remitter }: Pick<InstructionContent, "payer" | "payee" | "remitter">,
): Block[] {
  return [
    fields([say(`${SLIP}.payerName`), payer.name], [say(`${SLIP}.payeeName`), payee.name, "strong"]),
    fields([say(`${SLIP}.payerAccount`), payer.account], [say(`${SLIP}.payeeAccount`), payee.account, "strong"]),
    fields(
      [say(`${SLIP}.payerBank`), joined(payer.bankName, remitter?.remitterBankCode)],
      [say(`${SLIP}.payeeBank`), joined(payee.bankName, payee.bankCode, payee.bic)],
    ),
  ];
}

/** On paper a deposit goes by the number of the instruction that placed it. */
async function depositNumberOf(actor: Actor, { withdrawal }: InstructionContent): Promise<string | undefined> {
  if (!withdrawal) return undefined;
  const where = { id: withdrawal.depositId, AND: await visibleInstructions(actor) };
  return (await db().instruction.findFirst({ where, select: { number: true } }))?.number;
}

/** Two to a row. */
export async function detailRows({ actor, say }: Press, content: InstructionContent): Promise<Block[]> {
  const deposit = await depositNumberOf(actor, content);
  const cells = detailLinesOf(content, say).map(({ field, label, value }): [string, string] => [
    label,
    field === "depositId" ? (deposit ?? value) : value,
  ]);
  return cells.flatMap((cell, index) => {
    const next = cells[index + 1];
    return index % 2 === 1 ? [] : next ? fields(cell, next) : fields(cell);
  });
}

/** Who pays whom, how much and what for: what an instruction and its receipt share. */
export async function paymentRows(press: Press, content: InstructionContent): Promise<Block[]> {
  const flow = flowOf(content);
  const { say } = press;
  const { amount, currency, type, period, topUpOf, totalOwed } = content;
  const total = totalOwed && say("debts.noteTotal", { total: formatAmount(totalOwed, currency) });
  const kind: [string, string] = [
    say("common.type"),
    joined(say(`types.${type}`), period, topUpOf && say("debts.note"), total),
  ];
  const figures = say(flow === "none" || content.withdrawal ? amountLabelOf(content) : `${SLIP}.figures`);
  return [
    ...(flow === "none" ? [] : partyRows(say, content)),
    ...(definitionOf(type).isAmountless
      ? [fields(kind)]
      : [
          fields([say(`${SLIP}.capitals`), content.amountInWords, "strong"]),
          fields(kind, [figures, `${currency} ${formatAmount(amount, currency)}`, "amount"]),
        ]),
    ...(await detailRows(press, content)),
    fields([say(`${SLIP}.purpose`), content.purpose]),
  ];
}
