import { askBalance, signBalance } from "@/prisma/demo/balances";
import { stage } from "@/prisma/demo/stage";
import { INVALID, READERS, type Table } from "@/tests/access/table";

export const table: Table = async ({ world }) => {
  const asked = async (fundCode: string) => ({
    params: { id: await askBalance(stage(world.cast), fundCode, "2026-03-02") },
  });
  const [signed, pending] = [await asked("DEMO01"), await asked("DEMO02")];
  await signBalance(stage(world.cast), signed.params.id);
  return {
    "POST /balance-confirmations": [["clerk", "auditor"], {}, INVALID],
    "GET /balance-confirmations": [READERS],
    "GET /balance-confirmations/{id}": [READERS, signed],
    "GET /balance-confirmations/{id}/evidence": [READERS, signed],
    "GET /balance-confirmations/{id}/pdf": [READERS, { ...signed, query: "lang=none" }, INVALID],
    "GET /prints/balance-confirmations": [READERS, { query: "lang=none" }, INVALID],
    "POST /balance-confirmations/{id}/confirm": [["approver"], signed, "409 PROPOSAL_DECIDED"],
    "POST /balance-confirmations/{id}/decline": [["approver"], signed, INVALID],
    "POST /balance-confirmations/{id}/withdraw": [["auditor"], pending],
  };
};
