import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { MAX_MINOR, toDecimal } from "@/lib/domain/platform/money/money";
import { attempt } from "@/lib/domain/platform/refusal";
import { FOREIGN_PAYEE, samplePayment, statementFile, transferFile } from "@/tests/instructions/bank/samples";
import { because, statusReport, transactionStatus } from "@/tests/instructions/bank/status-report";
import { readStatements } from "./read-statements";
import { readStatusReport } from "./read-status-report";
import { readTransfers } from "./read-transfers";

const CLEAN = transferFile(samplePayment());
const bytesOf = (file: string | Buffer) => Buffer.from(file);
const declaring = (encoding: string, text = CLEAN) => text.replace("UTF-8", encoding);

function refusalOf(read: (bytes: Uint8Array) => unknown, file: string | Buffer) {
  const outcome = attempt(() => read(bytesOf(file)));
  return outcome.ok ? "read" : outcome.refusal.code;
}

describe("pain.001", () => {
  it("reads back what was written, in every currency's own decimals", () => {
    const money = fc.tuple(fc.bigInt(1n, MAX_MINOR), fc.constantFrom(...CURRENCIES));
    fc.assert(
      fc.property(fc.array(money, { minLength: 1, maxLength: 4 }), (amounts) => {
        const payments = amounts.map(([minor, currency]) =>
          samplePayment({ amount: toDecimal(minor, currency), currency, payee: FOREIGN_PAYEE }),
        );
        expect(readTransfers(bytesOf(transferFile(...payments)))).toMatchObject(
          payments.map(({ amount, currency, payee, type, payDate }) => ({ amount, currency, payee, type, payDate })),
        );
      }),
      { seed: 8, numRuns: 40 },
    );
  });

  it.each<[string, string | Buffer]>([
    ["a byte order mark", `\ufeff${CLEAN}`],
    ["Windows line ends", CLEAN.replaceAll("\n", "\r\n")],
    ["a prefix", CLEAN.replace(/<(\/?)(?=\w)/g, "<$1ns2:").replace("xmlns=", "xmlns:ns2=")],
    ["an envelope", `${CLEAN.replace("<Document", "<Envelope><AppHdr/><Document")}</Envelope>`],
    ["UTF-16", Buffer.from(`\ufeff${declaring("UTF-16")}`, "utf16le")],
    ["big-endian UTF-16 with no mark", Buffer.from(declaring("UTF-16"), "utf16le").swap16()],
    ["UTF-8 that is declared as UTF-16", declaring("utf-16")],
    ["UTF-8 that is declared as GBK", declaring("GBK")],
    ["a no-break space", CLEAN.replace("示例证券", "示例证券\u00a0")],
    ["character references", CLEAN.replace("示例证券", "&#31034;&#x4F8B;证券")],
    ["CDATA and a comment", CLEAN.replace("示例证券", "<![CDATA[示例]]><!-- x -->证券")],
  ])("reads a file with %s like a clean one", (_, file) => {
    expect(readTransfers(bytesOf(file))).toEqual(readTransfers(bytesOf(CLEAN)));
  });

  it("reads GBK where it is declared, and does not guess it where it is not", () => {
    const inGbk = (text: string) => Buffer.from(text.replace(/[^\0-\x7f]+/g, "\xca\xbe\xc0\xfd"), "latin1");
    expect(readTransfers(inGbk(declaring("GB2312")))[0]?.payee.name).toBe("示例");
    expect(refusalOf(readTransfers, inGbk(CLEAN))).toBe("XML_ENCODING");
  });

  it("decodes an entity once, and none in CDATA", () => {
    const [transfer] = readTransfers(bytesOf(CLEAN.replace("支付赎回款", "&amp;lt; <![CDATA[&x; &amp;]]>")));
    expect(transfer?.purpose).toBe("&lt; &x; &amp;");
  });

  it.each([
    ["XML_DTD", CLEAN.replace("<Document", '<!DOCTYPE Document [<!ENTITY a "b">]><Document')],
    ["XML_CUT_SHORT", CLEAN.slice(0, CLEAN.indexOf("</PmtInf>"))],
    ["XML_MALFORMED", CLEAN.replace("</Cdtr>", "</Dbtr>")],
    ["XML_MALFORMED", CLEAN.replace("示例证券", "A&nbsp;B")],
    ["XML_MALFORMED", CLEAN.replace("示例证券", "A&#0;B")],
    ["XML_MALFORMED", CLEAN + CLEAN],
    ["XML_MALFORMED", "<a>".repeat(5000) + "</a>".repeat(5000)],
    ["UPLOAD_EMPTY", ""],
    ["ISO_NOT_A_MESSAGE", "<html></html>"],
    ["ISO_VERSION", CLEAN.replace("001.001.09", "001.001.11")],
    ["ISO_VERSION", statementFile()],
    ["ISO_CONTROL_SUM", CLEAN.replace("<CtrlSum>1234.50", "<CtrlSum>1234.51")],
    ["ISO_COUNT", CLEAN.replace("<NbOfTxs>1", "<NbOfTxs>2")],
    ["ISO_BAD_VALUE", CLEAN.replace('">1234.50', '">1.234,50')],
    ["ISO_BAD_VALUE", CLEAN.replace("<Dt>2026-03-03", "<Dt>2026-02-30")],
    ["ISO_REPEATED", CLEAN.replace("</Amt>", '<InstdAmt Ccy="CNY">1</InstdAmt></Amt>')],
    ["ISO_MISSING", CLEAN.replace(' Ccy="CNY"', "")],
    ["ISO_CHEQUE", CLEAN.replace(">TRF<", ">CHK<")],
  ])("is refused with %s (%#)", (code, file) => expect(refusalOf(readTransfers, file)).toBe(code));
});

describe("camt.053", () => {
  it("gives the booked entries, debits negative, between the two balances", () => {
    expect(readStatements(bytesOf(statementFile()))).toMatchObject([
      {
        currency: "CNY",
        opening: { amount: 10000n },
        closing: { amount: 7450n, date: "2026-03-03" },
        entries: [
          { line: 7, amount: -3050n, reference: "HV1", endToEndId: "E1", counterparty: "示例证券" },
          { line: 8, amount: 500n, memo: "结息" },
        ],
      },
    ]);
  });

  it.each([
    ["ISO_CONTROL_SUM", "<Sum>30.5", "<Sum>30.6"],
    ["ISO_DECIMALS", ">5<", ">5.001<"],
    ["ISO_OTHER_CURRENCY", 'CNY">5<', 'USD">5<'],
    ["ISO_BAD_VALUE", "DBIT", "D"],
  ])("is refused with %s", (code, from, to) =>
    expect(refusalOf(readStatements, statementFile().replace(from, to))).toBe(code),
  );
});

describe("pain.002", () => {
  const outcomes = (levels: Parameters<typeof statusReport>[1]) =>
    readStatusReport(bytesOf(statusReport("M1", levels))).statuses.map(({ outcome }) => outcome);

  it.each([
    ["ACSC", "", "paid"],
    ["ACSP", "", "pending"],
    ["RJCT", because("AC04"), "failed"],
    ["RJCT", because("AM05"), "unknown"],
    ["RJCT", because("NARR", "报文重复"), "unknown"],
    ["ZZZZ", "", "unknown"],
  ])("takes %s %s as %s", (code, reason, outcome) => {
    expect(outcomes({ batch: transactionStatus("E1", code, reason) })).toEqual([outcome]);
  });

  it("fails nothing beyond the payments that it lists", () => {
    const batch = `<PmtInfSts>RJCT</PmtInfSts>${transactionStatus("E1", "RJCT", because("AC04"))}`;
    expect(outcomes({ group: "<GrpSts>RJCT</GrpSts>", batch })).toEqual(["failed"]);
  });
});
