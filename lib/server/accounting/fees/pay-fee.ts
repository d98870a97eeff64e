import { z } from "zod";
import type { FeeView } from "@/lib/domain/accounting/fees/view";
import { firstPayDate } from "@/lib/domain/agreements/calendar/pay-date";
import {
  type AuthorityFault,
  authorityFault,
  seatsOpenTo,
  type Signatory,
  withinCaps,
} from "@/lib/domain/agreements/notices/authority";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import { seatEach } from "@/lib/domain/agreements/notices/stand-ins";
import { sidesAwaited, withConfirmation } from "@/lib/domain/instructions/debts/fee-confirmations";
import {
  type Confirmation,
  FEE_ACTION,
  FEE_CONFIRMERS,
  type FeeContent,
  feeInstructionOf,
} from "@/lib/domain/instructions/debts/fee-payment";
import type { Actor } from "@/lib/domain/platform/actor";
import { conflict, forbidden } from "@/lib/domain/platform/refusal";
import type { PersonKey } from "@/lib/domain/platform/signature";
import type { signedSchema } from "@/lib/domain/platform/text";
import { beijingDate, toIso } from "@/lib/domain/platform/time";
import { verifySignature } from "@/lib/formats/verify-signature";
import { draftOnce } from "@/lib/server/instructions/lifecycle/draft-once";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { noticeOf } from "@/lib/server/agreements/notices/notice-of";
import { addInstruction } from "@/lib/server/instructions/lifecycle/add-instructions";
import { withFunds } from "@/lib/server/instructions/lifecycle/first-event";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { type Write, write } from "@/lib/server/platform/write";
import { closeMonths, feeDraft, feeSubject, SAVE_MONTHS } from "./close-months";
import { type FeeAddress, findFee } from "./fee-access";
import { type FeeFund, loadFeeFund, type StoredMonth } from "./fee-funds";
import { feeViewOf, signersFor, standingConfirmations } from "./fee-view";

export const feeOutcomeSchema = z.object({ instructionId: z.string().nullable() });
export type FeeOutcome = z.infer<typeof feeOutcomeSchema>;

/** Reads the month afresh under the lock, refusing unless it stands as the action needs. */
async function openFee(
  w: Write<Actor>,
  fee: Awaited<ReturnType<typeof findFee>>,
  needed: FeeView["state"],
): Promise<{ fund: FeeFund; row: StoredMonth; content: FeeContent }> {
  const fund = await loadFeeFund(w, fee.fundId);
  const row = fund.ledgers[fee.type].months.find(({ month }) => month === fee.month);
  const { state, content } = feeViewOf(w, w.actor, fund, fee);
  if (state !== needed || !row || !content) throw conflict("FEE_NOT_READY");
  return { fund, row, content };
}

/** Why a confirmation does not count now. The manager's needs what signing the instruction would have needed. */
async function faultOf(
  w: Write,
  fundId: string,
  { side, by, at, signed }: Confirmation,
  content: FeeContent,
): Promise<AuthorityFault | null> {
  const where = { fingerprint: signed.keyFingerprint, personId: by.id };
  const key = (await w.tx.signingKey.findFirst({ where })) as PersonKey | null;
  if (!key || !verifySignature(key, { ...signed, action: FEE_ACTION }, signed.signature)) return "KEY_NOT_NAMED";
  if (key.status === "revoked") return "KEY_REVOKED";
  if (side === "custodian") return null;
  const { notice, custodianId } = await authorityOver(w, fundId);
  return authorityFault(notice, custodianId, { ...asSigner(w, { by, at }), key }, { ...content, currency: "CNY" });
}

async function authorityOver(w: Write, fundId: string): Promise<{ notice: NoticeContent | null; custodianId: string }> {
  const [found] = await withFunds(w, [{ fundId }]);
  const notice = await noticeOf(w.tx, found?.fund.noticeId ?? null);
  return { notice: notice?.content ?? null, custodianId: found?.fund.custodianId ?? "" };
}

const asSigner = (w: Write, { by, at }: Pick<Confirmation, "by" | "at">): Signatory => ({
  personId: by.id,
  step: "sign",
  days: [beijingDate(new Date(at)), beijingDate(w.now)],
});

/** A principal and their stand-in count as one signer, so the later of them takes the seat. */
async function seatedBeside(
  w: Write,
  fundId: string,
  earlier: Confirmation[],
  own: Confirmation,
  content: FeeContent,
): Promise<Confirmation[]> {
  const { notice } = await authorityOver(w, fundId);
  if (!notice?.standIns) return earlier;
  const seats = (one: Confirmation): string[] =>
    one.side === "manager" ? seatsOpenTo(notice, asSigner(w, one), { ...content, currency: "CNY" }) : [one.by.id];
  return earlier.reduceRight<Confirmation[]>(
    (kept, one) => (seatEach([one, ...kept, own].map(seats)) ? [one, ...kept] : kept),
    [],
  );
}

/** One person signs the figure. Once both sides have, it enters the custodian's queue under the standing authority. */
export async function confirmFee(
  caller: Caller,
  address: FeeAddress,
  input: z.input<typeof signedSchema>,
): Promise<FeeOutcome> {
  const { actor } = caller;
  const fee = await findFee(actor, address);
  const { fundId } = fee;
  requireRole(actor, ...FEE_CONFIRMERS);
  const side = requireSide(actor);
  return write(caller, [fundId], async (w) => {
    await closeMonths(w, [fundId]);
    await w.flush();
    const { fund, row, content } = await openFee(w, fee, "toConfirm");
    const signed = await requireSignature(w, caller, { action: FEE_ACTION, content, input });
    const own: Confirmation = { side, by: { id: actor.id, name: actor.name }, at: toIso(w.now), signed };
    const fault = await faultOf(w, fundId, own, content);
    if (fault && fault !== "OVER_CAP") throw forbidden("NOT_AUTHORISED", { fault, name: actor.name });
    if (fault || !withinCaps(actor.caps, { ...content, currency: "CNY" }))
      throw forbidden("OVER_CAP", { name: actor.name });
    w.record({
      log: fundId,
      kind: "fee.confirm",
      audience: "both",
      subjectId: feeSubject(row),
      body: { content, signed },
    });

    const counting: Confirmation[] = [];
    for (const { signersNeeded: _then, ...earlier } of standingConfirmations(row, content)) {
      if (!(await faultOf(w, fundId, earlier, content))) counting.push(earlier);
    }
    const signersNeeded = signersFor(fund, content);
    const confirmations = withConfirmation(await seatedBeside(w, fundId, counting, own, content), own, signersNeeded);
    const agreed = sidesAwaited(confirmations, signersNeeded).length === 0;
    const kept = confirmations.map((one) => (one.side === "manager" ? { ...one, signersNeeded } : one));
    w.stage(SAVE_MONTHS, { ...row, confirmations: kept, waitsFor: agreed ? null : "confirmation" });
    if (!agreed) return { instructionId: null };

    const payDate = firstPayDate(await calendarOf(w), fund.terms.timing, row.type, w.now);
    const source = { fee: content, paidOn: fund.terms.fees.paidOn, confirmations };
    const item = { fundId, input: feeInstructionOf(content, payDate), source, arrival: {} };
    return { instructionId: (await addInstruction({ ...w, actor: null }, { ...item, origin: "rule" })).id };
  });
}

/** For a month whose earlier instruction ended unpaid. */
export async function draftFeeAgain(caller: Caller, address: FeeAddress): Promise<FeeOutcome> {
  const fee = await findFee(caller.actor, address);
  requireRole(caller.actor, "maker");
  return write(caller, [fee.fundId], async (w) => {
    const { fund, row, content } = await openFee(w, fee, "unpaid");
    const draft = feeDraft(await calendarOf(w), w.now, fund, row, content);
    // A key of its own: the month's first draft may have been edited into some other payment.
    const [instructionId = null] = await draftOnce(w, [{ ...draft, key: `${draft.key}:${toIso(w.now)}` }]);
    return { instructionId };
  });
}
