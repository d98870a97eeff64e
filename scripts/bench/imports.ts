import { costOf, report, whole } from "./figures";
import type { Rig } from "./rig";

const HEADER = "基金代码,指令类型,金额,币种,付款日期,用途,收款人名称,收款账号,开户行,大额支付行号";
const ROW_COUNTS = [1_000, 10_000];

export async function measureImports(rig: Rig): Promise<void> {
  async function preview(count: number): Promise<void> {
    const lines = Array.from({ length: count }, (_, index) => {
      const { fundCode, amount, payDate } = rig.payment(index);
      return `${fundCode},OTHER,${amount},CNY,${payDate},交易佣金,示例证券股份有限公司,0200004509088100123,中国工商银行,102100099996`;
    });
    const answer = await rig.send({
      method: "POST",
      path: "/api/v1/imports/preview?kind=instructions&filename=rows.csv",
      headers: { authorization: `Bearer ${rig.accounts.maker?.token}` },
      body: [HEADER, ...lines].join("\n"),
    });
    if (JSON.parse(answer.text).rows?.length !== count)
      throw new Error(`Rows were refused: ${answer.text.slice(0, 500)}`);
  }

  await preview(1);
  for (const count of ROW_COUNTS) {
    report(`Previewing an import of ${whole(count)} rows`, await costOf(rig.instance.pid, () => preview(count)));
  }
}
