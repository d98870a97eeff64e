import { z } from "zod";
import { DEFAULT_WAY, WAYS } from "@/lib/domain/instructions/bank/way";
import type { Actor } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { db } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";

export const bankSettingsSchema = z.object({
  usualWay: z.enum(WAYS).describe("The way to the bank of a payment whose release names none"),
});
type BankSettings = z.output<typeof bankSettingsSchema>;

export async function getBankSettings(actor: Actor): Promise<BankSettings> {
  requireRole(actor, "custodian");
  const stored = await db().bankSetting.findUnique({ where: { custodianId: actor.organisationId } });
  return bankSettingsSchema.parse(stored ?? { usualWay: DEFAULT_WAY });
}

/** Payments that are already released keep the way that they were given. */
export async function setBankSettings(caller: Caller, input: BankSettings): Promise<BankSettings> {
  requireRole(caller.actor, "custodianAdmin");
  const settings = parse(bankSettingsSchema, input);
  const custodianId = caller.actor.organisationId;
  return write(caller, [custodianId], async (w) => {
    await w.tx.bankSetting.upsert({ where: { custodianId }, create: { custodianId, ...settings }, update: settings });
    const subjectId = `bank-settings:${custodianId}`;
    w.record({ log: custodianId, kind: "bank-settings.set", audience: "organisation", subjectId, body: settings });
    return settings;
  });
}
