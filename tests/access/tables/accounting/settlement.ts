import { stage } from "@/prisma/demo/stage";
import { importSample, proposeDividend } from "@/prisma/demo/settlement";
import { ok } from "@/tests/support/api";
import { INVALID, READERS, type Table } from "@/tests/access/table";

export const table: Table = async ({ world, api }) => {
  const players = stage(world.cast);
  await importSample(players, [{ fundCode: "DEMO03", tradeDate: "2026-03-02", subscription: "1.00" }]);
  const day = { params: { id: ok(await api.get("maker", "/settlements?fund=DEMO03")).items[0].id } };
  const { id } = await proposeDividend(players, { fundCode: "DEMO02", baseDate: "2026-03-02", payDate: "2026-03-10" });
  const plan = { params: { id } };
  return {
    "POST /registrar-figures": [["maker"], {}, INVALID],
    "POST /registrar-figures/preview": [["maker"], {}, INVALID],
    "GET /registrar-figures": [READERS],
    "GET /settlements": [READERS],
    "GET /settlements/{id}": [READERS, day],
    "POST /settlements/{id}/draft": [["maker"], day, "409 NOTHING_TO_DRAFT"],
    "POST /settlements/{id}/carry": [["maker"], day, INVALID],
    "GET /exports/settlements": [READERS],
    "GET /exports/registrar-figures": [READERS],
    "POST /dividends/preview": [["maker"], {}, INVALID],
    "POST /dividends": [["maker"], {}, INVALID],
    "GET /dividends": [READERS],
    "GET /dividends/{id}": [READERS, plan],
    "POST /dividends/{id}/confirm": [["clerk", "approver"], plan, "403 BAD_SIGNATURE"],
    "POST /dividends/{id}/decline": [["clerk", "approver"], plan, INVALID],
    "POST /dividends/{id}/withdraw": [["maker", "checker", "signer"], plan, INVALID],
  };
};
