import { expect, test } from "vitest";
import { findWrongDividends } from "@/lib/server/accounting/dividends/unit-facts";
import { enterValuations } from "@/lib/server/accounting/valuation/enter-valuations";
import { proposeDividend } from "@/prisma/demo/settlement";
import { stage } from "@/prisma/demo/stage";
import { apiClient, type Json, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";

const world = useDatabase();
const api = apiClient(world);
const players = stage(world.cast);
const [fundCode, payDate] = ["DEMO02", "2026-03-10"];

const confirm = async (content: Json) =>
  api.post(
    "approver",
    `/dividends/${content.id}/confirm`,
    await players.signed("approver", "dividend.confirm", content, {}),
  );
const verdict = async ({ id }: Json) => {
  const { checks } = ok(await api.get("approver", `/dividends/${id}`));
  return checks
    .flatMap((result: Json) => (result.check === "dividendUnits" ? `${result.outcome} ${result.code}` : []))
    .join();
};

test("ten times the agreed units is stopped as soon as there are any, and reported if it was confirmed before", async () => {
  const confirmed = await proposeDividend(players, { fundCode, baseDate: "2026-03-02", payDate });
  const waiting = await proposeDividend(players, { fundCode, baseDate: "2026-03-03", payDate });
  expect(await verdict(waiting)).toBe("warning UNITS_NOT_CHECKED");
  ok(await confirm(confirmed));
  expect(await findWrongDividends(world.db, world.cast.funds.DEMO02)).toEqual([]);

  const figures = { fundCode, netAssets: "28464000.00", units: "24000000.00" };
  const items = ["2026-03-02", "2026-03-03"].map((date) => ({ ...figures, date }));
  for (const username of ["maker", "clerk"]) await enterValuations(await players.caller(username), { items });
  expect(await verdict(waiting)).toBe("failure UNITS_NOT_AS_AGREED");
  expect(outcome(await confirm(waiting))).toBe("422 UNITS_NOT_AS_AGREED");
  expect(await findWrongDividends(world.db, world.cast.funds.DEMO02)).toMatchObject([{ record: "2026-03-02" }]);

  const again = { fundCode, baseDate: "2026-03-03", payDate };
  ok(await api.post("maker", `/dividends/${waiting.id}/withdraw`, { reason: "份额有误" }));
  await expect(proposeDividend(players, again)).rejects.toThrow("UNITS_NOT_AS_AGREED");
  const right = { units: figures.units, distributable: "2400000.00", reinvested: "0" };
  expect(await verdict(await proposeDividend(players, { ...again, ...right }))).toBe("pass UNITS_AS_AGREED");
});
