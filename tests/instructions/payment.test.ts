import { expect, test } from "vitest";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import { RELEASE } from "@/prisma/demo/lifecycle";
import { apiClient, ok } from "../support/api";
import { useDatabase } from "../support/database";

const api = apiClient(useDatabase());
const fen = (amount: string) => fromDecimal(amount, "CNY");

test("a payment goes from draft to executed, and cash falls by exactly its amount", async () => {
  const before = await api.account();
  const received = await api.sent({ amount: "1,234.50", arriveBy: "14:00" });
  expect(received).toMatchObject({
    status: "RECEIVED",
    version: 4,
    amountInWords: "人民币壹仟贰佰叁拾肆元伍角",
    deadline: "2026-03-03T10:30:00+08:00",
    receivedAt: "2026-03-03T09:30:00+08:00",
    late: false,
    digest: digestOf(received.content),
  });

  const paying = await api.play(received, ...RELEASE);
  expect(await api.account()).toMatchObject({ balance: before.balance, held: "1234.50" });

  const executed = await api.play(paying, ["clerk", "confirm", { bankReference: "HV1" }]);
  const after = await api.account();
  expect(executed).toMatchObject({ status: "EXECUTED", bankReference: "HV1" });
  expect([fen(before.balance) - fen(after.balance), after.held]).toEqual([123450n, "0.00"]);

  const { items } = ok(await api.get("auditor", `/instructions/${executed.id}/events`));
  expect(
    items.map((event: { action: string; actor: { username: string } }) => `${event.actor.username} ${event.action}`),
  ).toEqual([
    "maker create",
    "maker submit",
    "checker check",
    "signer sign",
    "clerk review",
    "approver release",
    "clerk confirm",
  ]);
});
