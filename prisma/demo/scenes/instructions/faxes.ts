import { MANAGER_STEPS } from "@/lib/domain/agreements/notices/notice";
import { toCapitals } from "@/lib/domain/platform/money/capitals";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import { toIso } from "@/lib/domain/platform/time";
import { keyPaper } from "@/lib/server/instructions/paper/key-paper";
import { recordPaperInstruction } from "@/lib/server/instructions/paper/record-instruction";
import { storeFile } from "@/lib/server/platform/files/store-file";
import { demoImage } from "../../cast-notice";
import { PAYEES } from "../../payees";
import type { Cue, Scene } from "../../scene";

const SIGNED_BY = { submit: "maker", check: "checker", sign: "signer" } as const;

/** As their pictures read. The first awaits its second keying; the other is keyed, and its seal is not the reserved one. */
const FAXES = [
  {
    image: "fax-genuine",
    number: "CZ-0017",
    from: "010-55550199",
    amount: "186420.00",
    purpose: "支付交易佣金",
    payee: PAYEES.broker,
    keyed: false,
  },
  {
    image: "fax-forged",
    number: "CZ-0018",
    from: "021-55550142",
    amount: "2760000.00",
    purpose: "支付咨询服务费",
    payee: { name: "示例远洋商贸有限公司", account: "338956099871", bankName: "中国银行", bankCode: "104100000004" },
    keyed: true,
  },
];

export const faxes: Scene = ({ cast, stage, day, minutesAgo }) =>
  FAXES.map(({ image, keyed, ...fax }, index): Cue => [
    minutesAgo(9 - index * 3),
    async () => {
      const clerk = await stage.caller("clerk2");
      const { id } = await recordPaperInstruction(clerk, {
        ...fax,
        fundCode: "DEMO03",
        type: "OTHER",
        currency: "CNY",
        payDate: day(0),
        amountInWords: toCapitals(fromDecimal(fax.amount, "CNY"), "CNY"),
        scan: await storeFile(clerk, {
          filename: `传真-${fax.number}.png`,
          kind: "scan",
          bytes: await demoImage(image),
        }),
        medium: "fax",
        arrivedAt: toIso(minutesAgo(18 - index * 3)),
        signatories: MANAGER_STEPS.map((step) => ({ step, personId: cast.accounts[SIGNED_BY[step]].id })),
      });
      if (keyed) await keyPaper(await stage.caller("clerk"), id, { amount: fax.amount, account: fax.payee.account });
    },
  ]);
