import { expect, it } from "vitest";
import { demoImage } from "@/prisma/demo/cast-notice";
import { paperDesk } from "../instructions/paper/support";
import { apiClient, type Json, ok, PAYEE } from "../support/api";
import { useDatabase } from "../support/database";

const world = useDatabase();
const api = apiClient(world);
const fieldsOf = ({ body }: Json) => body.fields.map(({ field, code }: Json) => `${field} ${code}`);

it("a draft loses its invisible characters before anyone signs it", async () => {
  const { content } = await api.draft({
    number: "OMS-1\u200b",
    purpose: "12\u200f 34",
    payee: { ...PAYEE, name: "示例\u3164证券" },
  });
  expect([content.number, content.purpose, content.payee.name]).toEqual(["OMS-1", "12 34", "示例证券"]);
});

it.each(["\u200b", "\u3164", "\u2800 \ufe0f"])("a payee of only %j is missing, by API and on paper", async (name) => {
  const payee = { ...PAYEE, name };
  expect(fieldsOf(await api.post("maker", "/instructions", api.input({ payee })))).toEqual(["payee.name REQUIRED"]);
  const paper = await paperDesk(world, api).request({ payee, asWritten: true });
  expect(fieldsOf(await api.post("clerk", "/papers", paper))).toEqual(["payee.name REQUIRED"]);
});

it("a signed body is refused rather than changed, whoever signs it", async () => {
  const sent = await api.sent();
  expect(fieldsOf(await api.act("clerk", sent, "reject", { reason: "12\u200f 34" }))).toEqual(["reason UNPRINTABLE"]);
  const item = {
    id: sent.id,
    action: "reject",
    ...(await api.actionBody("clerk", sent, "reject", { reason: "\u2800" })),
  };
  expect(fieldsOf(await api.post("clerk", "/instructions/batch", { items: [item] }))).toEqual([
    "items.0.reason UNPRINTABLE",
  ]);
  const content = { ...sent.content, purpose: "佣\u200b金" };
  const bySystem = await api.post("maker", "/system-instructions", { systemId: "oms", content, signature: "x" });
  expect(fieldsOf(bySystem)).toEqual(["content.purpose UNPRINTABLE"]);
});

it("an imported cell and a file's name lose theirs", async () => {
  const rows = ["日期,流水号,金额,对方户名", "2026-03-03,A\u200b1,-1.00,示例\u200f证\u3164券"].join("\n");
  const { entries } = ok(await api.post("clerk", "/imports/preview?kind=statement&filename=s.csv", rows));
  expect(entries).toMatchObject([{ reference: "A1", counterparty: "示例证券" }]);
  const query = new URLSearchParams({ kind: "attachment", filename: "成交\u200f单\u2800.png" });
  expect(ok(await api.post("maker", `/files?${query}`, await demoImage("fax-genuine"))).name).toBe("成交单.png");
});
