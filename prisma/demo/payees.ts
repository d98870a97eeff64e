import type { Payee } from "@/lib/domain/platform/banks/payee";

/** Sample institutions with made-up accounts, at real banks' head-office codes. */
export const PAYEES = {
  registrar: {
    name: "示例基金管理有限公司注册登记清算专户",
    account: "110060000000000001",
    bankName: "交通银行",
    bankCode: "301290000007",
  },
  broker: {
    name: "示例中原证券股份有限公司",
    account: "0200004509088107766",
    bankName: "中国工商银行",
    bankCode: "102100099996",
  },
  clearingHouse: {
    name: "示例证券登记结算有限公司",
    account: "11001018000056003321",
    bankName: "中国建设银行",
    bankCode: "105100000017",
  },
  fundHouse: {
    name: "示例长青基金管理有限公司直销专户",
    account: "11050101040018826",
    bankName: "中国农业银行",
    bankCode: "103100000026",
  },
  depositBank: {
    name: "示例城市商业银行股份有限公司",
    account: "7110010182600045678",
    bankName: "中信银行",
    bankCode: "302100011000",
  },
  futures: {
    name: "示例期货有限公司保证金专户",
    account: "35010188000123456",
    bankName: "中国光大银行",
    bankCode: "303100000006",
  },
  lawFirm: { name: "示例律师事务所", account: "338956012345", bankName: "中国银行", bankCode: "104100000004" },
  newspaper: {
    name: "示例证券报社有限公司",
    account: "10250000000765432",
    bankName: "华夏银行",
    bankCode: "304100040000",
  },
} satisfies Record<string, Payee>;
