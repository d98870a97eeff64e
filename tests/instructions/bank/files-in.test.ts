import { describe, expect, it } from "vitest";
import { wireIdOf } from "@/lib/domain/platform/banks/reference";
import { apiClient, type Json, ok, outcome } from "../../support/api";
import { useDatabase } from "../../support/database";
import { reach } from "../moves";
import { FOREIGN_PAYEE, samplePayment, statementFile, transferFile } from "./samples";

const world = useDatabase();
const api = apiClient(world);

const custodyAccount = async () =>
  (await world.db.account.findFirstOrThrow({ where: { fund: { code: "DEMO02" } } })).number;

describe("a pain.001", () => {
  const preview = (file: string) =>
    api.post("maker", "/imports/preview?kind=instructions&lines=true&filename=a.xml", file);

  it("becomes drafts of the fund that owns its debtor's account, once", async () => {
    const payer = { ...samplePayment().payer, account: await custodyAccount() };
    const file = transferFile(
      samplePayment({ payer, endToEndId: "TA-1" }),
      samplePayment({ payer, endToEndId: "TA-2", amount: "0.07" }),
    );
    const { rows, lines, errors } = ok(await preview(file));
    expect(errors).toEqual([]);
    expect(rows).toMatchObject([
      { fundCode: "DEMO02", number: "TA-1", type: "REDEMPTION", amount: "1234.50", payee: samplePayment().payee },
      { number: "TA-2", amount: "0.07" },
    ]);
    const add = async () => ok(await api.post("maker", "/imports/instructions", { rows: lines }));
    await add();
    await add();
    const drafts = await world.db.instruction.findMany({ orderBy: { number: "asc" } });
    expect(drafts.map(({ number, status, origin }) => [number, status, origin].join())).toEqual([
      "TA-1,DRAFT,import",
      "TA-2,DRAFT,import",
    ]);
  });

  it("has a stranger's account, a wrong IBAN and too many decimals named", async () => {
    const payee = { ...FOREIGN_PAYEE, account: "GB82WEST12345698765433" };
    const file = transferFile(samplePayment({ currency: "USD", amount: "15.50", payee })).replaceAll("USD", "JPY");
    const { rows, errors } = ok(await preview(file));
    expect(rows).toEqual([]);
    expect(errors.map(({ code }: Json) => code).sort()).toEqual([
      "AMOUNT_DECIMALS",
      "IBAN_CHECK_DIGITS",
      "ISO_PAYER_UNKNOWN",
    ]);
  });

  it("is refused whole, with the cause", async () => {
    const file = transferFile(samplePayment());
    const { body } = await preview(file.replace("<CtrlSum>1234.50", "<CtrlSum>1234.00"));
    expect(body.detail).toContain("CtrlSum on line 8 says 1234.00, and the items add up to 1234.50");
    expect(outcome(await preview(file.replace("<Document", "<!DOCTYPE Document><Document")))).toBe("422 XML_DTD");
  });
});

describe("a camt.053", () => {
  const preview = async (file: string) =>
    ok(await api.post("clerk", "/imports/preview?kind=statement&filename=a.xml", file));

  it("is previewed as a statement, unless its entries do not reach its closing balance", async () => {
    expect(await preview(statementFile())).toMatchObject({
      entries: [{ date: "2026-03-03", amount: "-30.50", currency: "CNY", reference: "HV1" }, { amount: "5.00" }],
      closings: { "2026-03-03": "74.50" },
      errors: [],
    });
    expect(await preview(statementFile().replace("74.50", "75.50"))).toMatchObject({
      entries: [],
      errors: [{ line: 5, code: "BALANCE_BROKEN" }],
    });
  });

  it("is imported once, with a line matched to its payment by the end-to-end id", async () => {
    const { id } = await reach(api, "EXECUTED", { fundCode: "DEMO02", amount: "30.50" });
    const file = statementFile({ account: await custodyAccount(), endToEndId: wireIdOf(id) })
      .replace(">HV1<", ">OTHER9<")
      .replace("示例证券", "某公司");
    const send = async () => ok(await api.post("clerk", "/funds/DEMO02/statements?filename=a.xml", file));
    expect(await send()).toMatchObject({ added: 2, matched: 1 });
    expect(await send()).toMatchObject({ added: 0, repeated: 2 });
  });
});
