import type { Messages } from "../types";

export const dashboard = {
  nav: { dashboard: ["看板", "Dashboard"] },
  dashboard: {
    description: ["点击任一数字，查看对应的指令。", "Every figure opens its list."],
    period: ["支付日期", "Payment dates"],
    days: ["{days, plural, =1 {今天} other {近 # 天}}", "{days, plural, =1 {Today} other {Last # days}}"],
    today: ["今日时点", "Today’s cut-offs"],
    quiet: ["今天没有到期的指令", "Nothing falls due today"],
    left: ["剩余工作时间", "Working time left"],
    progress: ["进度", "Progress"],
    onTime: ["按时", "On time"],
    late: ["逾时", "Late"],
    median: ["用时中位数", "Median time"],
    handled: ["{count, number} 笔，九成不超过 {duration}", "{count, number} in all; 90% within {duration}"],
    latestOnly: ["用时按最近 {count, number} 笔计算", "Times are of the latest {count, number}"],
    dayFigure: ["{date} {standing} {count, number} 笔", "{date}: {count, number} {standing}"],
    noData: ["该期间没有记录", "Nothing in this period"],
    rejections: ["拒绝原因", "Reasons for rejection"],
    noRejections: ["该期间没有被拒绝的指令", "No rejections in this period"],
    count: ["笔数", "Count"],
    share: ["占比", "Share"],
    manager: {
      title: ["管理人：送达", "Manager: sending"],
      cutOff: ["截止时间", "Deadline"],
      waiting: ["未发出", "Not yet sent"],
      rate: ["按时送达率", "Arrived on time"],
      handling: ["用时：起草至送达", "Timed from draft to arrival"],
    },
    custodian: {
      title: ["托管人：放行", "Custodian: releasing"],
      cutOff: ["应付时间", "Due at"],
      waiting: ["未放行", "Not yet released"],
      rate: ["按时放行率", "Released on time"],
      handling: ["用时：可付款起至放行", "Timed from when it could be paid to release"],
    },
  },
} satisfies Messages;
