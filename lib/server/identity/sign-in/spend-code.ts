import type { PersonRef } from "@/lib/domain/platform/actor";
import { refusal } from "@/lib/domain/platform/refusal";
import type { SecondFactor } from "@/lib/server/generated/prisma/client";
import { writeAccount } from "./account-write";
import { countTry, refundTry } from "./throttle";
import { isAppCode, normalCode, openSecret, recoveryHash, stepOf } from "./totp";

/** What using this code changes, or null if it is wrong or has been used. */
async function spending(factor: SecondFactor, code: string): Promise<Partial<SecondFactor> | null> {
  if (isAppCode(code)) {
    const step = stepOf(openSecret(factor.personId, factor.sealedSecret), code);
    return step !== null && step > factor.lastStep ? { lastStep: step } : null;
  }
  const recoveryHashes = factor.recoveryHashes.filter((hash) => hash !== recoveryHash(factor.personId, code));
  return recoveryHashes.length < factor.recoveryHashes.length ? { recoveryHashes } : null;
}

/** Accepts an authenticator's code or a recovery code once: the organisation's lock puts two tries with it in order. */
export async function spendCode(person: PersonRef, typed: string): Promise<void> {
  const limit = { of: ["code", person.id], tries: 10, minutes: 60 };
  await countTry(limit);
  const accepted = await writeAccount(person, async ({ tx }, record) => {
    const where = { personId: person.id };
    const factor = await tx.secondFactor.findUnique({ where });
    const data = factor && (await spending(factor, normalCode(typed)));
    if (data) await tx.secondFactor.update({ where, data });
    else record("second-factor.refuse", {});
    if (data?.recoveryHashes) record("second-factor.recover", { recoveryCodesLeft: data.recoveryHashes.length });
    return data !== null;
  });
  if (!accepted) throw refusal("WRONG_CODE", undefined, "code");
  await refundTry(limit);
}
