import { describe, expect, it } from "vitest";
import type { BankLine } from "@/lib/domain/cash/statements/statement";
import { wireIdOf } from "@/lib/domain/platform/banks/reference";
import { addStatement } from "@/lib/server/cash/statements/add-statement";
import { write } from "@/lib/server/platform/write";
import { RELEASE } from "@/prisma/demo/lifecycle";
import { type Json, ok, outcome } from "../../support/api";
import { useDatabase } from "../../support/database";
import { cashDesk } from "../support";
import { camt, DAY, type Entry, type Page } from "./camt";

const database = useDatabase();
const desk = cashDesk(database);
const { get, post } = desk;

async function paying(amount: string, changes: object = {}) {
  const { id, number } = await desk.play(await desk.sent({ amount, ...changes }), ...RELEASE);
  return { id, number, wire: wireIdOf(id) };
}
const send = (file: string, code = "DEMO01") => post("clerk", `/funds/${code}/statements?filename=s.xml`, file);
const upload = async (...entries: Entry[]) => ok(await send(camt({ entries })));
const table = async (...rows: string[]) =>
  ok(await send(["日期,流水号,金额,摘要", ...rows.map((row) => `${DAY},${row}`)].join("\n")));
const day = async (code = "DEMO01") => ok(await get("clerk", `/funds/${code}/days/${DAY}`));
const preview = async (file: string) => ok(await post("clerk", "/imports/preview?kind=statement&filename=s.xml", file));

/** A line's state, then the records that a person may say it is. */
async function offer(reference: string): Promise<string[]> {
  const { state, candidates } = (await day()).lines.find(({ bookAs }: Json) => bookAs === reference);
  return [state, ...candidates.map(({ id }: Json) => id)];
}

describe("an entry for a batch", () => {
  it("matches its two payments and never another of the total, and is not added again as one line", async () => {
    const [a, b] = [await paying("100.00"), await paying("200.00"), await paying("300.00")];
    const payments = [
      { amount: "100.00", id: a.wire },
      { amount: "200.00", id: b.wire },
    ];
    expect(await upload({ amount: "-300.00", reference: "B1", payments })).toMatchObject({ added: 2 });
    expect([await offer("B1/1"), await offer("B1/2")]).toEqual([
      ["proposed", a.id],
      ["proposed", b.id],
    ]);
    expect(await upload({ amount: "-300.00", reference: "B1", payments })).toMatchObject({ added: 0 });
    expect(await table("B1,-300.00,")).toMatchObject({ added: 0 });
  });

  it("is not added again where a table brought its total, or its payments", async () => {
    await table("B2,-31.00,", ",-11.00,", ",-21.00,");
    const [first, second] = [
      [{ amount: "1.00" }, { amount: "30.00" }],
      [{ amount: "11.00" }, { amount: "21.00" }],
    ];
    const entries = [
      { amount: "-31.00", reference: "B2", payments: first },
      { amount: "-32.00", payments: second },
    ];
    expect(await upload(...entries)).toMatchObject({ added: 0 });
  });

  it("matches no payment where the bank gives no amounts", async () => {
    await paying("310.00");
    await upload({ amount: "-310.00", reference: "B3", payments: [{ id: "X1" }, { id: "X2" }] });
    expect(await offer("B3")).toEqual(["unmatched"]);
  });
});

describe("a line that names a payment", () => {
  it("matches no other, whether it is by id or by number, and whatever has become of that payment", async () => {
    const named = await paying("401.00");
    await paying("400.00");
    await upload(
      { amount: "-400.00", reference: "N1", payments: [{ id: named.wire }] },
      { amount: "-400.00", reference: "N2", payments: [{ id: "A".repeat(32) }] },
    );
    await table(`N3,-400.00,指令${named.number.toLowerCase()}划款`);
    for (const reference of ["N1", "N2", "N3"]) expect(await offer(reference)).toEqual(["unmatched"]);
  });

  it("is not misled by a number that another payment's purpose quotes", async () => {
    const first = await paying("410.00");
    const purpose = `补付 ${first.number}`;
    const second = await paying("411.00", { purpose });
    await table(`N4,-411.00,${purpose}`);
    expect(await offer("N4")).toEqual(["proposed", second.id]);
  });
});

describe("a debit that the bank reverses", () => {
  it("confirms nothing, and its second try does", async () => {
    const { id, wire } = await paying("500.00");
    const payments = [{ id: wire }];
    await upload(
      { amount: "-500.00", reference: "V1", payments },
      { amount: "500.00", reference: "V2", reversal: true, payments },
    );
    expect([await offer("V1"), await offer("V2")]).toEqual([["unmatched"], ["unmatched"]]);
    await upload({ amount: "-500.00", reference: "V3", payments });
    expect([await offer("V1"), await offer("V3")]).toEqual([["unmatched"], ["proposed", id]]);
  });

  it("is known in a table by its words, and the reversal is no expected receipt", async () => {
    await paying("510.00");
    const item = { currency: "CNY", kind: "RECEIPT", date: DAY, amount: "510.00", memo: "利息" };
    ok(await post("maker", "/funds/DEMO01/expected-items", item));
    await table("V4,-510.00,转账", "V5,510.00,冲正");
    expect([await offer("V4"), await offer("V5")]).toEqual([["unmatched"], ["unmatched"]]);
  });

  it("leaves a person to say which, where it may be either of two", async () => {
    const { id, wire } = await paying("520.00");
    await upload(
      { amount: "-520.00", reference: "V6", payments: [{ id: wire }] },
      { amount: "-520.00", reference: "V7" },
      { amount: "520.00", reference: "V8", reversal: true },
    );
    expect(await offer("V6")).toEqual(["ambiguous", id]);
  });

  it("undoes each payment of a batch", async () => {
    const [a, b] = [await paying("530.00"), await paying("531.00")];
    const payments = [
      { amount: "530.00", id: a.wire },
      { amount: "531.00", id: b.wire },
    ];
    await upload(
      { amount: "-1061.00", reference: "V9", payments },
      { amount: "1061.00", reference: "V10", reversal: true },
    );
    expect([await offer("V9/1"), await offer("V9/2")]).toEqual([["unmatched"], ["unmatched"]]);
  });

  it("is read however the bank writes its flag, or else refused", async () => {
    const file = camt({ entries: [{ amount: "1.00", reversal: true }] });
    expect((await preview(file.replace(">true<", ">True<"))).entries[0].reversal).toBe(true);
    expect(outcome(await send(file.replace(">true<", ">Y<")))).toBe("422 ISO_BAD_VALUE");
  });
});

describe("lines stored without the bank's details", () => {
  const BARE = { date: DAY, time: null, balance: null, counterparty: null, counterpartyAccount: null, memo: null };
  function store(...lines: (Pick<BankLine, "amount" | "reference"> & Partial<BankLine>)[]) {
    const [fundId, entries] = [database.cast.funds.DEMO01, lines.map((line) => ({ ...BARE, ...line }))];
    return write(null, [fundId], (w) =>
      addStatement(w, fundId, { currency: "CNY", name: "old.xml", entries, closings: {} }),
    );
  }

  it("are reversed by a credit under the same payment's id", async () => {
    const { wire: memo } = await paying("540.00");
    await store({ amount: -54000n, reference: "O1", memo }, { amount: 54000n, reference: "O2", memo });
    expect(await offer("O1")).toEqual(["unmatched"]);
  });

  it("are proposed for no payment where they may be a batch's total", async () => {
    const { id } = await paying("550.00");
    await store({ amount: -55000n, reference: "O3" });
    expect(await offer("O3")).toEqual(["ambiguous", id]);
  });

  it("do not swallow another line that also says NOTPROVIDED", async () => {
    await store({ amount: -56000n, reference: "NOTPROVIDED", counterpartyAccount: "111" });
    const line = (account: string) => ({ amount: "-560.00", reference: "NOTPROVIDED", payments: [{ account }] });
    expect(await upload(line("222"))).toMatchObject({ added: 1 });
    expect(await upload(line("111"))).toMatchObject({ added: 0 });
  });
});

describe("a statement in pages", () => {
  const pagesOf = (fund: number): [Page, Page, Page] => {
    const [account, entries] = [`110060010000000010${fund}`, [{ amount: "-100.00", reference: "NOTPROVIDED" }]];
    return [
      { account, entries, page: [1, false], opening: "900.00", closing: "800.00*" },
      { account, entries, page: [2, false], opening: "800.00*", closing: "700.00*" },
      { account, entries, page: [3, true], opening: "700.00*", closing: "600.00" },
    ];
  };

  it.each([
    [2, [0, 1, 2], ["null 2", "null 3", "600.00 "]],
    [3, [2, 1, 0], ["600.00 1,2", "600.00 1", "600.00 "]],
    [4, [0, 2, 1], ["null 2", "600.00 2", "600.00 "]],
  ] as const)(
    "closes on its last page's balance, keeps each page's lines and says what is missing (%i)",
    async (fund, order, told) => {
      const [code, steps] = [`DEMO0${fund}`, [] as string[]];
      for (const index of order) {
        const { missingPages } = ok(await send(camt(pagesOf(fund)[index]), code));
        steps.push(`${(await day(code)).content.bankBalance} ${missingPages}`);
      }
      expect(steps).toEqual(told);
      expect(ok(await send(camt(...pagesOf(fund).toReversed()), code))).toMatchObject({ id: null });
      expect((await day(code)).lines.map(({ bookAs }: Json) => bookAs)).toEqual(["ST1.1", "ST2.1", "ST3.1"]);
    },
  );

  it("is refused where one file skips a page", async () => {
    const [first, , third] = pagesOf(5);
    expect((await preview(camt(first, third))).errors).toMatchObject([
      { code: "STATEMENT_PAGE_MISSING", message: expect.stringContaining("Page 2") },
    ]);
    expect(outcome(await send(camt(first, third), "DEMO05"))).toBe("422 STATEMENT_PAGE_MISSING");
  });

  it("may carry the whole statement's summary and balances on a page", async () => {
    const summary = "<TtlNtries><NbOfNtries>3</NbOfNtries></TtlNtries>";
    const read = await preview(camt({ ...pagesOf(5)[0], summary, closing: "600.00" }));
    expect([read.errors, read.closings, read.pages]).toEqual([[], {}, [1]]);
  });
});

it.each(["NOTPROVIDED", "NONREF", "not provided", "N/A", "000000"])("%s is no reference", async (reference) => {
  expect((await preview(camt({ entries: [{ amount: "-1.00", reference }] }))).entries[0].reference).toBeNull();
  expect((await preview(`日期,流水号,金额\n${DAY},${reference},-1.00`)).entries[0].reference).toBeNull();
});

it("takes its own account from a file of several, and does not keep the others' lines", async () => {
  const file = camt(
    { account: "22005678", entries: [{ amount: "-7.00" }] },
    { entries: [{ amount: "-8.00", reference: "T1" }] },
  );
  expect(await preview(file)).toMatchObject({ errors: [], otherAccounts: ["1100600100000000101 CNY"] });
  expect(ok(await send(file))).toMatchObject({ added: 1 });
  expect(await offer("T1")).toEqual(["unmatched"]);
  expect(ok(await get("maker", "/funds/DEMO01/reconciliation")).statements[0].sha256).toBeNull();
});

it("reads a later version, and books a moment on its Beijing day", async () => {
  const file = camt({ entries: [{ amount: "-9.00", booked: "2026-03-02T23:30:00Z" }] }).replace("001.08", "001.13");
  expect((await preview(file)).entries).toMatchObject([{ date: DAY }]);
});
