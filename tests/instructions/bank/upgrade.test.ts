import { expect, it } from "vitest";
import { findFailedAlone } from "@/lib/server/instructions/bank/failed-alone";
import { RELEASE, SEND } from "@/prisma/demo/lifecycle";
import { FAULTS_BACKUP } from "../../released/releases";
import { FAULTS, playHeeding, useReleased } from "../../released/support";
import { apiClient, type Json, ok } from "../../support/api";
import { bankDesk } from "./support";

const world = useReleased(FAULTS_BACKUP);
const api = apiClient(world);
const { handOver, answer } = bankDesk(world, api);

it("finds the payment that one clerk failed alone", async () => {
  const { id, number, fundCode } = FAULTS.failedByOneClerk.instruction;
  const fund = await world.db.fund.findFirstOrThrow({ where: { code: fundCode } });
  expect(await findFailedAlone(world.db, fund.id)).toMatchObject([
    { kind: "failedAlone", record: number, href: `/instructions/${id}`, params: { count: 1 } },
  ]);
});

it("keeps the tokens that could fail a payment, and shows them to the admins until one decides", async () => {
  async function effectOfFailure() {
    const payment = await playHeeding(api, await api.draft(), ...SEND, ...RELEASE);
    ok(await handOver(payment));
    return answer(payment, "failed", {}, "clerk2");
  }
  const keys = async () => ok(await api.get("custodian-admin", "/inbox")).items.map(({ key }: Json) => key);
  const { items } = ok(await api.get("custodian-admin", "/payment-systems"));
  const token = items.find(({ content }: Json) => content.ownerId === world.cast.accounts.clerk2!.id);
  const item = `payment-system:${token.content.tokenId}:inherited`;
  expect(token).toMatchObject({ registered: true, inherited: true });
  expect(await keys()).toContain(item);
  expect(await effectOfFailure()).toBe("failed");

  ok(await api.post("custodian-admin", `/payment-systems/${token.content.tokenId}/withdraw`));
  expect(await keys()).not.toContain(item);
  expect(await effectOfFailure()).toBe("proposed");
});
