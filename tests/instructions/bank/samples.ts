import type { Payment } from "@/lib/domain/instructions/bank/payment";
import { wireIdOf } from "@/lib/domain/platform/banks/reference";
import { writeTransfers } from "@/lib/formats/iso20022/write-transfers";

const ID = "0b6f3c1e-52d4-4c8a-9e71-3f2a6d905c17";

export const samplePayment = (changes: Partial<Payment> = {}): Payment => ({
  endToEndId: wireIdOf(ID),
  instructionId: ID,
  number: "20260303-0001",
  fundCode: "DEMO01",
  type: "REDEMPTION",
  amount: "1234.50",
  currency: "CNY",
  payDate: "2026-03-03",
  arriveBy: null,
  purpose: "支付赎回款",
  payer: { name: "示例基金", account: "110060149018170001", bankName: "示例银行" },
  payee: { name: "示例证券", account: "0200004509088100123", bankName: "中国工商银行", bankCode: "102100099996" },
  ...changes,
});

export const FOREIGN_PAYEE = {
  name: "Beispiel Müller & Söhne",
  account: "GB82WEST12345698765432",
  bankName: "Sample Bank",
  bic: "WESTGB2L",
};

/** A pain.001 with a batch for each payment. */
export const transferFile = (...payments: Payment[]) =>
  Buffer.from(
    writeTransfers({
      messageId: "M1",
      createdAt: new Date("2026-03-03T02:00:00Z"),
      sender: "示例银行",
      batches: payments.map((payment, index) => ({ id: `B${index}`, payments: [payment] })),
    }),
  ).toString();

const balance = (type: string, amount: string, date: string) =>
  `<Bal><Tp><CdOrPrtry><Cd>${type}</Cd></CdOrPrtry></Tp><Amt Ccy="CNY">${amount}</Amt><CdtDbtInd>CRDT</CdtDbtInd><Dt><Dt>${date}</Dt></Dt></Bal>`;

const entry = (amount: string, side: string, status: string, details = "") =>
  `<Ntry><Amt Ccy="CNY">${amount}</Amt><CdtDbtInd>${side}</CdtDbtInd><Sts><Cd>${status}</Cd></Sts><BookgDt><Dt>2026-03-03</Dt></BookgDt>${details}</Ntry>`;

/** A camt.053 with a debit of 30.50, a credit of 5.00 and an entry that is only pending. */
export const statementFile = ({
  account = "110060149018170001",
  endToEndId = "E1",
} = {}) => `<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt><Stmt>
<Acct><Id><Othr><Id>${account}</Id></Othr></Id></Acct>
${balance("OPBD", "100.00", "2026-03-03")}
${balance("CLBD", "74.50", "2026-03-03")}
<TxsSummry><TtlDbtNtries><NbOfNtries>1</NbOfNtries><Sum>30.5</Sum></TtlDbtNtries></TxsSummry>
${entry("30.500", "DBIT", "BOOK", `<AcctSvcrRef>HV1</AcctSvcrRef><NtryDtls><TxDtls><Refs><EndToEndId>${endToEndId}</EndToEndId></Refs><RltdPties><Cdtr><Pty><Nm>示例证券</Nm></Pty></Cdtr></RltdPties></TxDtls></NtryDtls>`)}
${entry("5", "CRDT", "BOOK", "<AddtlNtryInf>结息</AddtlNtryInf>")}
${entry("7.00", "CRDT", "PDNG")}
</Stmt></BkToCstmrStmt></Document>`;
