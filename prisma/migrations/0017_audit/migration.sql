-- An auditor's lists span managers and custodians. Without this, each page of an export would sort all the rest.
CREATE INDEX "Instruction_payDate_createdAt_id_idx" ON "Instruction"("payDate", "createdAt", "id");
