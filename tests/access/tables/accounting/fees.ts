import { enterValuations } from "@/lib/server/accounting/valuation/enter-valuations";
import { stage } from "@/prisma/demo/stage";
import { INSIDERS, INVALID, READERS, type Table } from "@/tests/access/table";

export const table: Table = async ({ world }) => {
  const items = [{ fundCode: "DEMO02", date: "2026-02-27", netAssets: "100.00", units: "100.00" }];
  await enterValuations(await stage(world.cast).caller("maker"), { items });
  const day = { params: { code: "DEMO02", date: "2026-02-27" } };
  const fee = { params: { code: "DEMO02", month: "2026-03", type: "CUSTODY_FEE" } };
  return {
    "GET /valuations": [READERS],
    "GET /valuations/open": [READERS],
    "POST /valuations": [["maker", "clerk"], {}, INVALID],
    "GET /funds/{code}/valuations/{date}": [READERS, day],
    "POST /funds/{code}/valuations/{date}/publish": [["checker", "signer"], day, INVALID],
    "POST /fees/preview": [INSIDERS, {}, INVALID],
    "GET /fees": [READERS],
    "GET /exports/fees": [READERS],
    "POST /fees/confirm": [["signer", "clerk", "approver"], {}, INVALID],
    "POST /fees/figures": [["maker", "clerk"], {}, INVALID],
    "GET /funds/{code}/fees/{month}/{type}": [READERS, fee],
    "GET /funds/{code}/fees/{month}/{type}/export": [READERS, fee],
    "POST /funds/{code}/fees/{month}/{type}/confirm": [["signer", "clerk", "approver"], fee, "409 FEE_NOT_READY"],
    "POST /funds/{code}/fees/{month}/{type}/draft": [["maker"], fee, "409 FEE_NOT_READY"],
  };
};
