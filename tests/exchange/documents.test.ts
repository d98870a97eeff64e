import { expect, test } from "vitest";
import { RELEASE } from "@/prisma/demo/lifecycle";
import { confirmed } from "@/prisma/demo/scenes/instructions/storyline";
import { letterDesk } from "../instructions/exceptions/support";
import { apiClient, ok, outcome, PAYEE } from "../support/api";
import { useDatabase } from "../support/database";
import { expectAll, pdfReader } from "./printed";

const world = useDatabase();
const api = apiClient(world);
const read = pdfReader(api);

test("a paid instruction prints as the paper form, and only then has a stamped receipt", async () => {
  const sent = await api.sent({ amount: "1234567.80" });
  expect(outcome(await api.get("maker", `/instructions/${sent.id}/receipt`))).toBe("409 NO_RECEIPT_YET");
  const paid = await api.play(sent, ...RELEASE, confirmed("HV0000123"));
  const identity = [paid.number, paid.digest, PAYEE.name, PAYEE.account, paid.amountInWords, "1,234,567.80"];

  const form = await read(`/instructions/${paid.id}/pdf`);
  expectAll(form.text, "划款指令", "经办员", "签发人", "托管复核", ...identity);
  expect(form.pages).toHaveLength(1);
  expect(form.text).not.toMatch(/草稿|U\+/);
  expect(form.links).toEqual([`${world.runtime.settings.publicUrl}/instructions/${paid.id}`]);
  expectAll((await read(`/instructions/${paid.id}/receipt`)).text, "回单", "HV0000123", "电子回单专用章", ...identity);

  const bounce = { reason: "收款账户已销户" };
  await api.play(paid, ["clerk", "bounce", bounce], ["approver", "bounce", bounce]);
  expectAll((await read(`/instructions/${paid.id}/receipt?lang=en`)).text, "Payment receipt", "Bounced", bounce.reason);
});

test("a draft is watermarked and hidden from the custodian; long names and rare characters survive", async () => {
  const name = `𪚥${"示例很长的收款人名称".repeat(11)}末`;
  const draft = await api.draft({ payee: { ...PAYEE, name }, remarks: `喆堃${"行\n".repeat(240)}尾` });
  expectAll(
    (await read(`/instructions/${draft.id}/pdf`)).text,
    "草稿",
    `[U+2A6A5]${name.slice(2)}`,
    "喆堃行",
    "行尾",
    "字库未收录",
  );
  expect(outcome(await api.get("clerk", `/instructions/${draft.id}/pdf`))).toBe("404 NOT_FOUND");
  const cancelled = await api.play(draft, ["maker", "cancel", { reason: "重复" }]);
  // Once as its status, and once across the page.
  expect((await read(`/instructions/${cancelled.id}/pdf`)).pages[0]?.match(/已撤销/g)).toHaveLength(2);
});

test("a name that takes three fonts is printed whole, in a box and across its lines", async () => {
  const name = `𠮷田 Łukasz Żółć ${"Đặng𠮷䶮".repeat(12)}`;
  const { id } = await api.draft({ payee: { ...PAYEE, name } });
  const { text } = await read(`/instructions/${id}/pdf`);
  expectAll(text, name);
  expect(text).not.toContain("U+");
});

test("a notice prints only for those who may read it, and an auditor's download is logged", async () => {
  const { id, number, digest } = await world.db.notice.findFirstOrThrow({ where: { number: "示例授字第001号" } });
  expect(outcome(await api.get("unlisted", `/notices/${id}/pdf`))).toBe("403 NOTICE_CONFIDENTIAL");
  expectAll((await read(`/notices/${id}/pdf`, "auditor")).text, number, digest, "限额签发人", "1,000,000.00", "DEMO05");
  const logged = await world.db.logEntry.findMany({ where: { kind: "audit.export" } });
  expect(logged).toMatchObject([{ body: { what: "notice-pdf", detail: { number }, actor: { username: "auditor" } } }]);
});

test("a long letter runs on to further pages, each with its number and digest, and carries its reply", async () => {
  const letters = letterDesk(world, api);
  const text = Array.from({ length: 45 }, (_, index) => `第${index + 1}项：持仓超出基金合同约定的比例。`).join("\n");
  const letter = await letters.read(ok(await letters.send("approver", { text })));
  ok(await letters.act("signer", letter, "reply", { text: "已于今日调整完毕" }));
  const printed = await read(`/letters/${letter.id}/pdf`);
  expect(printed.pages).toHaveLength(2);
  for (const page of printed.pages) expectAll(page, letter.number, letter.digest);
  expectAll(printed.text, "提示函", ...text.split("\n"), "回函", "已于今日调整完毕");
});

test("a box too full for one page is set smaller, and loses nothing", async () => {
  const { id } = await api.draft({ remarks: "ᠮ".repeat(500) });
  const { pages } = await read(`/instructions/${id}/pdf`);
  expect(Math.max(...pages.map((page) => page.split("[U+182E]").length - 1))).toBe(500);
});
