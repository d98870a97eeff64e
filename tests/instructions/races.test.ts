import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { apiClient, type Json, outcome } from "../support/api";
import { onPostgres, useDatabase } from "../support/database";
import { eventsOf, fen, reach, reachAll, reread, WHY, yuan } from "./moves";

const times = <T>(count: number, make: (index: number) => Promise<T>) =>
  Promise.all(Array.from({ length: count }, (_, i) => make(i)));

describe.runIf(onPostgres)("at the same moment", () => {
  const world = useDatabase();
  const api = apiClient(world);

  test("50 releases against money for 10 pay exactly 10", async () => {
    const tenth = fen((await api.account("DEMO05")).available) / 10n;
    const reviewed = await reachAll(
      api,
      "REVIEWED",
      Array.from({ length: 50 }, (_, i) => ({ fundCode: "DEMO05", amount: yuan(tenth - BigInt(i)) })),
    );
    const answers = await times(50, (i) => api.act("approver", reviewed[i], "release"));
    expect(answers.map(outcome).sort()).toEqual([
      ...Array(10).fill("200"),
      ...Array(40).fill("422 INSUFFICIENT_FUNDS"),
    ]);
    const released = answers.reduce((sum, { status, body }) => (status === 200 ? sum + fen(body.amount) : sum), 0n);
    expect((await api.account("DEMO05")).held).toBe(yuan(released));
  });

  test("cancel against release has one winner", async () => {
    let held = 0n;
    for (const reviewed of await reachAll(api, "REVIEWED", Array(10).fill({ fundCode: "DEMO02" }))) {
      const [cancel, release] = await Promise.all([
        api.act("signer", reviewed, "cancel", WHY),
        api.act("approver", reviewed, "release"),
      ]);
      expect([cancel, release].map(outcome).sort()).toEqual(["200", "409 WRONG_STATUS"]);
      expect((await reread(api, reviewed)).status).toBe(cancel.status === 200 ? "CANCELLED" : "PAYING");
      if (release.status === 200) held += fen(reviewed.amount);
    }
    expect((await api.account("DEMO02")).held).toBe(yuan(held));
  });

  test("a double click, and a retry after a lost answer, make one instruction and one payment", async () => {
    const [key, input] = [{ "idempotency-key": randomUUID() }, api.input({ purpose: "双击" })];
    const create = () => api.post("maker", "/instructions", input, key);
    const answers = [...(await times(6, create)), await create()];
    for (const answer of answers) expect(answer).toMatchObject({ status: 201, body: answers[0]!.body });
    expect(await world.db.instruction.count({ where: { purpose: "双击" } })).toBe(1);

    const reviewed = await reach(api, "REVIEWED");
    expect((await times(6, () => api.act("approver", reviewed, "release", {}, key))).map(outcome)).toEqual(
      Array(6).fill("200"),
    );
    expect((await eventsOf(api, reviewed)).filter(({ action }: Json) => action === "release")).toHaveLength(1);
  });

  test.each([
    ["key", "409 IDEMPOTENCY_CONFLICT"],
    ["id", "409 ID_TAKEN"],
  ])("one %s used on two funds makes one instruction", async (shared, refused) => {
    for (let round = 0; round < 8; round++) {
      const value = randomUUID();
      const [changes, headers] = shared === "id" ? [{ id: value }, undefined] : [{}, { "idempotency-key": value }];
      const answers = await times(2, (i) =>
        api.post("maker", "/instructions", api.input({ ...changes, fundCode: `DEMO0${i + 3}` }), headers),
      );
      expect(answers.map(outcome).sort()).toEqual(["201", refused]);
    }
  });
});
