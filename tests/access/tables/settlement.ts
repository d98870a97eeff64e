import { stage } from "@/prisma/demo/stage";
import { importSample, proposeDividend } from "@/prisma/demo/settlement";
import { ok } from "../../support/api";
import { CUSTODIAN, MANAGER, READERS, type Table } from "../table";

export const table: Table = async ({ world, api }) => {
  const players = stage(world.cast);
  await importSample(players, [{ fundCode: "DEMO03", tradeDate: "2026-03-02", subscription: "1.00" }]);
  const day = { params: { id: ok(await api.get("maker", "/settlements?fund=DEMO03")).items[0].id } };
  const { id } = await proposeDividend(players, { fundCode: "DEMO02", baseDate: "2026-03-02", payDate: "2026-03-10" });
  const plan = { params: { id } };
  return {
    "POST /registrar-figures": [["maker"]],
    "GET /registrar-figures": [READERS],
    "GET /settlements": [READERS],
    "GET /settlements/{id}": [READERS, day],
    "POST /settlements/{id}/draft": [["maker"], day],
    "POST /settlements/{id}/carry": [["maker"], day],
    "GET /exports/settlements": [READERS],
    "GET /exports/registrar-figures": [READERS],
    "POST /dividends/preview": [["maker"]],
    "POST /dividends": [["maker"]],
    "GET /dividends": [READERS],
    "GET /dividends/{id}": [READERS, plan],
    "POST /dividends/{id}/confirm": [["clerk", "approver"], plan],
    "POST /dividends/{id}/decline": [["clerk", "approver"], plan],
    "POST /dividends/{id}/withdraw": [["maker", "checker", "signer"], plan],
    "GET /duties": [[...MANAGER, ...CUSTODIAN]],
  };
};
