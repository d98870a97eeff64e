/**
 * SQL for the refusal that handing the released instruction `i` to the bank would meet, or null. Since its release,
 * another payment of the same debt may have come into doubt.
 */
export const barToHandingOver = `
  SELECT min(CASE
    WHEN doubt_about(o) = 'open' THEN 'BANK_CONFLICT_OPEN'
    WHEN doubt_about(o) = 'paid' AND EXISTS (
      SELECT FROM "BankConflict" c WHERE c."instructionId" = o."id" AND c."resolvedAt" >= i."releasedAt"
    ) THEN 'BANK_FOUND_PAID'
    WHEN own."surplus" THEN 'DEBT_ALREADY_PAID' END)
  FROM "DebtPayment" own JOIN "DebtPayment" other USING ("fundId", "debt") JOIN "Instruction" o ON o."id" = other."instructionId"
  WHERE own."instructionId" = i."id"`;
