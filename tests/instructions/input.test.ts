import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { apiClient, type Json, outcome, PAYEE } from "../support/api";
import { useDatabase } from "../support/database";
import { reach, reread } from "./moves";

const world = useDatabase();
const api = apiClient(world);
const stored = async () => [await world.db.instruction.count(), await world.db.logEntry.count()];

test.each([
  ["amount", { amount: "0" }],
  ["amount", { amount: "-5.00" }],
  ["amount", { amount: "1.005" }],
  ["amount", { amount: "1e3" }],
  ["amount", { amount: "12,34.50" }],
  ["amount", { amount: "9".repeat(30) }],
  ["amount", { amount: 12.5 }],
  ["amountInWords", { amount: "100.00", amountInWords: "人民币贰佰元整" }],
  ["payee.bankCode", { payee: { ...PAYEE, bankCode: "102100099997" } }],
  ["payee.bankCode", { payee: { ...PAYEE, bankCode: "" } }],
  ["payee.name", { payee: { ...PAYEE, name: " " } }],
  ["payee", { payee: null }],
  ["payDate", { payDate: "2026-05-01" }],
  ["payDate", { payDate: "2026-03-02" }],
  ["payDate", { payDate: "2026-02-30" }],
  ["payDate", { payDate: "2099-03-03" }],
  ["arriveBy", { arriveBy: "17:01" }],
  ["purpose", { purpose: "a\0b" }],
  ["currency", { currency: "USD", payee: { ...PAYEE, bic: "BKCHCNBJ" } }],
  ["attachments", { attachments: [{ name: "成交单.pdf", sha256: "0".repeat(64) }] }],
])("a wrong %s is named and explained, and changes nothing: %j", async (field, changes) => {
  const draft = await api.draft();
  const before = await stored();
  for (const answer of [
    await api.post("maker", "/instructions", api.input(changes)),
    await api.act("maker", draft, "edit", changes),
  ]) {
    expect(answer.status).toBe(422);
    expect(answer.body.fields).toMatchObject([{ field, message: expect.stringMatching(/\w \w/) }]);
  }
  expect(await stored()).toEqual(before);
  expect(await reread(api, draft)).toEqual(draft);
});

test("what is not a JSON object, or is too large, is refused", async () => {
  for (const body of ["{", "[]", "null"])
    expect(outcome(await api.post("maker", "/instructions", body))).toBe("422 INVALID");
  const large = new Uint8Array(20 * 1024 * 1024 + 1);
  expect((await api.post("maker", "/files?filename=a.txt", large)).status).toBe(413);
  expect((await api.post("manager-admin", "/files?filename=a.png&kind=image", "not an image")).status).toBe(422);
});

test("what people type is accepted, in a new draft and in an edit", async () => {
  const typed = {
    amount: "１,２３４.5",
    amountInWords: "人民币壹仟贰佰叁拾肆圆伍角整",
    payDate: "２０２６-０３-０４",
    payee: { ...PAYEE, account: "0200 0045 0908 8100 １２３" },
  };
  const read = { amount: "1234.50", payDate: "2026-03-04", payee: PAYEE };
  expect(await api.draft(typed)).toMatchObject(read);
  const edited = await api.play(await api.draft(), ["maker", "edit", typed]);
  expect(await reread(api, edited)).toMatchObject({ ...read, digest: digestOf(edited.content) });
});

test("a caller's own id and number are kept, and cannot be used twice", async () => {
  const chosen = { id: randomUUID(), number: "HK-1" };
  expect(await api.draft(chosen)).toMatchObject(chosen);
  expect(outcome(await api.post("maker", "/instructions", api.input({ id: chosen.id })))).toBe("409 ID_TAKEN");
  expect(outcome(await api.post("maker", "/instructions", api.input({ number: "HK-1" })))).toBe("409 NUMBER_TAKEN");
});

test("only what ended unpaid is replaced, by one live instruction", async () => {
  const replacing = async ({ id }: Json) =>
    outcome(await api.post("maker", "/instructions", api.input({ replaces: id })));
  expect(await replacing(await api.sent())).toBe("409 NOT_REPLACEABLE");
  const rejected = await reach(api, "REJECTED");
  expect([await replacing(rejected), await replacing(rejected)]).toEqual(["201", "409 ALREADY_REPLACED"]);
});
