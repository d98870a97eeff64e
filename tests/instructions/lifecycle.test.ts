import { describe, expect, test } from "vitest";
import { apiClient, outcome } from "../support/api";
import { useDatabase } from "../support/database";
import { reach, reread, WAY_TO, WHY } from "./moves";

const world = useDatabase();
const api = apiClient(world);

const PENDING = ["PENDING_CHECK", "PENDING_SIGN"];
const UNSENT = ["DRAFT", ...PENDING];
const OPEN = ["RECEIVED", "PROCESSING", "REVIEWED", "SUSPENDED", "AWAITING_FUNDS"];
const CUSTODY_STAFF = ["clerk", "approver"];

/** Written out here, and not imported, so that a change to the product's own table shows. */
const TABLE: [action: string, by: string[], from: string[], to: string][] = [
  ["edit", ["maker"], ["DRAFT"], "DRAFT"],
  ["submit", ["maker"], ["DRAFT"], "PENDING_CHECK"],
  ["check", ["checker"], ["PENDING_CHECK"], "PENDING_SIGN"],
  ["sign", ["signer"], ["PENDING_SIGN"], "RECEIVED"],
  ["return", ["checker", "signer"], PENDING, "DRAFT"],
  ["lapse", [], PENDING, "DRAFT"],
  ["claim", ["clerk"], ["RECEIVED", "PROCESSING"], "PROCESSING"],
  ["review", ["clerk"], ["RECEIVED", "PROCESSING"], "REVIEWED"],
  ["return", ["approver"], ["REVIEWED"], "PROCESSING"],
  ["release", ["approver"], ["REVIEWED"], "PAYING"],
  ["confirm", CUSTODY_STAFF, ["PAYING"], "EXECUTED"],
  // A clerk only proposes these two.
  ["fail", ["clerk"], ["PAYING"], "PAYING"],
  ["bounce", ["clerk"], ["EXECUTED"], "EXECUTED"],
  ["suspend", CUSTODY_STAFF, OPEN.filter((status) => status !== "SUSPENDED"), "SUSPENDED"],
  ["resume", CUSTODY_STAFF, ["SUSPENDED"], "PROCESSING"],
  ["await-funds", CUSTODY_STAFF, ["RECEIVED", "PROCESSING", "REVIEWED"], "AWAITING_FUNDS"],
  ["funds-ready", ["maker", "checker", "signer"], ["AWAITING_FUNDS"], "RECEIVED"],
  ["reject", CUSTODY_STAFF, OPEN, "REJECTED"],
  ["cancel", ["maker", "signer"], UNSENT, "CANCELLED"],
  ["cancel", ["signer"], OPEN, "CANCELLED"],
  // Roles of an action that no instruction here is ready for: none is overdue, and none has a proposal.
  ["redate", ["signer"], [], ""],
  ["dismiss", CUSTODY_STAFF, [], ""],
  ["fail", ["approver"], [], ""],
  ["bounce", ["approver"], [], ""],
];
const ACTIONS = [...new Set(TABLE.map(([action]) => action))];
const PEOPLE = ["maker", "checker", "signer", ...CUSTODY_STAFF, "auditor", "manager-admin", "custodian-admin"];

function refusalOf(action: string, person: string, status: string) {
  if (UNSENT.includes(status) && [...CUSTODY_STAFF, "custodian-admin"].includes(person)) return "404 NOT_FOUND";
  const rows = TABLE.filter(([name]) => name === action);
  if (!rows.some(([, by]) => by.includes(person))) return "403 ROLE_REQUIRED";
  const fromHere = rows.filter(([, , from]) => from.includes(status));
  if (fromHere.length === 0) return "409 WRONG_STATUS";
  return fromHere.some(([, by]) => by.includes(person)) ? null : "403 ROLE_REQUIRED";
}

test.each(Object.keys(WAY_TO))("from %s, every action and role outside the table is refused", async (status) => {
  const instruction = await reach(api, status);
  expect(instruction.status).toBe(status);
  for (const person of PEOPLE) {
    const refused = ACTIONS.filter((action) => refusalOf(action, person, status));
    const tried = refused.map(async (action) => {
      const answer = await api.post(person, `/instructions/${instruction.id}/${action}`, {
        version: instruction.version,
      });
      return `${person} ${action}: ${outcome(answer)}`;
    });
    expect(await Promise.all(tried)).toEqual(
      refused.map((action) => `${person} ${action}: ${refusalOf(action, person, status)}`),
    );
  }
  expect(await reread(api, instruction)).toEqual(instruction);
});

describe("inside the table", () => {
  const moves = TABLE.flatMap(([action, by, from, to]) =>
    by.flatMap((person) => from.map((status) => [person, action, status, to] as const)),
  );

  test.each(moves)("%s may %s from %s to %s", async (person, action, from, to) => {
    const before = await reach(api, from);
    const after = await api.play(before, [person, action, { ...WHY, bankReference: before.number }]);
    expect([after.status, after.version]).toEqual([to, before.version + 1]);
  });

  test.each([
    ["checker", "return", "PENDING_CHECK"],
    ["clerk", "suspend", "RECEIVED"],
    ["clerk", "reject", "RECEIVED"],
    ["signer", "cancel", "RECEIVED"],
    ["clerk", "fail", "PAYING"],
    ["clerk", "bounce", "EXECUTED"],
  ])("%s must give a reason to %s", async (person, action, status) => {
    const { body } = await api.act(person, await reach(api, status), action, { reason: "  " });
    expect(body).toMatchObject({ code: "INVALID", fields: [{ field: "reason" }] });
  });
});
