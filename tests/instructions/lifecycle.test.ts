import { expect, test } from "vitest";
import { ACTIONS } from "@/lib/domain/instructions/lifecycle";
import { apiClient, outcome } from "../support/api";
import { useDatabase } from "../support/database";
import { reach, reread, WHY } from "./moves";

// The whole table is tested beside the rules, in lib/domain/instructions. Here each action goes through once.
const api = apiClient(useDatabase());

test.each([
  [
    "DRAFT",
    [
      "maker edit DRAFT",
      "maker submit PENDING_CHECK",
      "checker return DRAFT",
      "maker submit PENDING_CHECK",
      "checker check PENDING_SIGN",
      "signer sign RECEIVED",
      "clerk claim PROCESSING",
      "approver await-funds AWAITING_FUNDS",
      "checker funds-ready RECEIVED",
      "approver suspend SUSPENDED",
      "clerk resume PROCESSING",
      "clerk review REVIEWED",
      "approver return PROCESSING",
      "clerk review REVIEWED",
      "approver release PAYING",
      "clerk fail PAYING",
      "approver dismiss PAYING",
      "approver confirm EXECUTED",
      "clerk bounce EXECUTED",
      "approver bounce BOUNCED",
    ],
  ],
  ["PENDING_SIGN", ["maker cancel CANCELLED"]],
  ["REVIEWED", ["signer cancel CANCELLED"]],
  ["SUSPENDED", ["approver reject REJECTED"]],
])("from %s, each step is stored with its status and the next version", async (status, steps) => {
  let instruction = await reach(api, status);
  for (const step of steps) {
    const [person = "", action = "", to] = step.split(" ");
    const { version, number } = instruction;
    instruction = await api.play(instruction, [person, action, { ...WHY, bankReference: number }]);
    expect(await reread(api, instruction), step).toMatchObject({ status: to, version: version + 1 });
  }
});

test("a return shows its reason, and none of the steps that it voided", async () => {
  const returned = await api.play(await reach(api, "PENDING_SIGN"), ["signer", "return", WHY]);
  expect(returned).toMatchObject({ status: "DRAFT", steps: [], reason: WHY.reason });
});

test.each(["DRAFT", "PENDING_CHECK", "PENDING_SIGN"])(
  "to the custodian, one that is %s is not there",
  async (status) => {
    const instruction = await reach(api, status);
    const { id, version } = instruction;
    for (const person of ["clerk", "approver", "custodian-admin"]) {
      for (const action of ACTIONS)
        expect(outcome(await api.post(person, `/instructions/${id}/${action}`, { version }))).toBe("404 NOT_FOUND");
    }
    expect(await reread(api, instruction)).toEqual(instruction);
  },
);

test("a refusal for the role, the status or a missing reason changes nothing", async () => {
  const sent = await api.sent();
  for (const person of ["maker", "auditor", "manager-admin", "custodian-admin"])
    expect(outcome(await api.act(person, sent, "cancel", WHY))).toBe("403 ROLE_REQUIRED");
  for (const action of ["lapse", "reschedule", "key-by-hand"])
    expect(outcome(await api.act("clerk", sent, action))).toBe("403 ROLE_REQUIRED");
  expect(outcome(await api.act("approver", sent, "release"))).toBe("409 WRONG_STATUS");
  const { body } = await api.act("clerk", sent, "suspend", { reason: "  " });
  expect(body).toMatchObject({ code: "INVALID", fields: [{ field: "reason" }] });
  expect(await reread(api, sent)).toEqual(sent);
});
