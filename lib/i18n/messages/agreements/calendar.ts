import type { Messages } from "@/lib/i18n/types";

export const calendar = {
  nav: { calendar: ["工作日历", "Calendar"] },
  calendar: {
    days: ["节假日安排", "Holidays"],
    year: ["{year} 年", "{year}"],
    earlier: ["‹ {year} 年", "‹ {year}"],
    later: ["{year} 年 ›", "{year} ›"],
    confirmed: ["已确认", "Confirmed"],
    unconfirmed: ["待确认", "Unconfirmed"],
    unconfirmedWhy: [
      "{year} 年的安排尚未与官方通知核对。可以照常使用，但截止时间会注明待确认。",
      "{year} has not been checked against the official notices. It is in use, and its deadlines are shown as unconfirmed.",
    ],
    missing: ["尚未载入 {year} 年日历", "{year} is not loaded"],
    missingWhy: [
      "虎符不按星期推测工作日。平台运维载入之前，该年的划款日期一律不予受理。",
      "Hufu never guesses working days from weekdays. Payment dates in this year are refused until the operator loads it.",
    ],
    ending: [
      "已载入的日历还剩 {days} 天。平台运维载入 {year} 年日历之前，该年的划款日期不予受理。",
      "The known calendar ends {days, plural, =0 {today} one {tomorrow} other {in # days}}. Payment dates in {year} are refused until the operator loads it.",
    ],
    ended: [
      "{year} 年日历尚未载入，无法受理划款指令。请立即联系平台运维。",
      "{year} is not loaded, so no instruction can be accepted. Tell the operator now.",
    ],
    see: ["查看日历", "See the calendar"],
    lists: {
      holidays: ["节假日", "Holidays"],
      makeupWorkdays: ["调休上班日", "Make-up working days"],
      exchangeOnlyClosures: ["仅交易所休市日", "Exchange-only closures"],
    },
    marks: { holidays: ["休", "H"], makeupWorkdays: ["班", "W"], exchangeOnlyClosures: ["闭", "X"] },
    legend: {
      holidays: ["节假日 {count} 天（不含周末）", "Weekday holidays: {count}"],
      makeupWorkdays: [
        "调休上班 {count} 天（银行营业，交易所休市）",
        "Make-up days (banks open, exchanges shut): {count}",
      ],
      exchangeOnlyClosures: ["仅交易所休市 {count} 天", "Exchange-only closures: {count}"],
    },
    hints: {
      holidays: [
        "可照通知填写起止日期；其中的周末本就休息，不另计。",
        "Give ranges as the notice does. Weekends inside them are shut anyway, and are not kept.",
      ],
      makeupWorkdays: ["银行营业的周六、周日。", "Saturdays and Sundays on which banks work."],
      exchangeOnlyClosures: [
        "银行营业而交易所休市的周一至周五。",
        "Weekdays on which banks work and the exchanges are shut.",
      ],
    },
    load: ["载入 {year} 年", "Load {year}"],
    edit: ["修改 {year} 年", "Edit {year}"],
    editHint: [
      "日期可写作 10-01、10-01~10-07 或 10月1日至7日，用空格、逗号或换行分隔。保存即生效，核对后请再确认。",
      "Write 10-01, 10-01~10-07 or 10月1日至7日, with spaces, commas or new lines between. It takes effect on saving; check it, then confirm it.",
    ],
    confirm: ["确认 {year} 年", "Confirm {year}"],
    confirmHint: [
      "请先与国务院办公厅的节假日通知、交易所的休市公告逐日核对。",
      "First check each day against the State Council's notice and the exchanges' announcements.",
    ],
    source: ["依据或原因", "Source or reason"],
    sourceHint: ["如通知的文号。各机构均可看到。", "Such as the notice's number. Every organisation can read it."],
    history: ["变更记录", "Changes"],
    noChanges: ["该年日历随虎符发布，未曾修改", "This year is as it came with Hufu"],
    changedDays: ["涉及日期", "Days changed"],
    changes: {
      load: ["载入", "Loaded"],
      edit: ["修改", "Edited"],
      confirm: ["确认", "Confirmed"],
      closure: ["临时休市", "Emergency closure"],
    },
    closure: {
      add: ["添加临时休市", "Add an emergency closure"],
      hint: [
        "立即对所有机构生效：该日不再受理新指令，受影响的未划款指令将被标出。",
        "It holds for every organisation at once: no new instruction is accepted for that day, and unreleased ones that it affects are flagged.",
      ],
      scope: ["范围", "Who is shut"],
      scopes: { all: ["银行与交易所", "Banks and exchanges"], exchange: ["仅交易所", "The exchanges only"] },
      reasonHint: ["将显示在每位用户的页面顶部。", "Shown at the top of everyone's pages."],
      notice: [
        "{date} {scope, select, all {银行与交易所} other {交易所}}临时休市（{reason}）。",
        "{scope, select, all {Banks and exchanges} other {The exchanges}} are shut on {date} ({reason}).",
      ],
    },
    affected: {
      title: ["受影响的指令", "Affected instructions"],
      effect: ["影响", "Effect"],
      none: ["没有指令受日历变更影响", "No instruction is affected"],
      noneWhy: [
        "临时休市或日历修改使未划款指令的划款日期、截止时间不再成立时，指令会列在这里。",
        "An unreleased instruction is listed here when a closure or an edit shuts its payment date or moves its deadline.",
      ],
      closed: [
        "日历已变更：划款日期 {date} 不再是工作日",
        "The calendar has changed: {date} is no longer a working day",
      ],
      deadline: [
        "日历已变更：截止时间原为 {before}，按现行日历为 {after}",
        "The calendar has changed: the deadline was {before}, and would now be {after}",
      ],
      moved: [
        "日历已变更：发送截止时间由 {before} 改为 {after}",
        "The calendar has changed: the deadline to send has moved from {before} to {after}",
      ],
      cures: {
        moved: [
          "请按新的截止时间发送。过时仍可发送，但须说明原因，且不保证按时划款。",
          "Send it by the new deadline. After that it can still be sent, with a reason, but on-time payment is not guaranteed.",
        ],
        unsent: [
          "该指令无法按此日期发送。请退回经办，改选划款日期。",
          "It cannot be sent with this date. Its maker must choose another.",
        ],
        closed: [
          "请双方商定：撤销后另发指令，或在该日过后由签发人改期。如当日仍可划款，托管人须确认警示并说明原因。",
          "Agree with the other side: cancel it and send another, or have a signer redate it once the day has passed. If it can be paid all the same, the custodian must acknowledge a warning.",
        ],
        deadline: [
          "是否按时送达仍以接收时的结论为准，但可用的处理时间已经改变。",
          "Whether it arrived on time stands as judged on arrival, but the working time left for it has changed.",
        ],
      },
    },
  },
  events: { calendar_set: ["变更日历", "Calendar changed"] },
  refusals: {
    CALENDAR_UNCHANGED: [
      "日期与现行日历相同，无需保存。",
      "These are the days that the calendar has already. There is nothing to save.",
    ],
    YEAR_ALREADY_CONFIRMED: ["{year} 年日历已经确认。", "{year} is already confirmed."],
  },
  fields: {
    NOT_A_YEAR: ["请填写 2000 至 2099 之间的年份。", "Give a year from 2000 to 2099."],
    NOT_A_DAY_OF_YEAR: [
      "“{entry}”不是 {year} 年的日期或起止日期。请写作 10-01 或 10-01~10-07。",
      "“{entry}” is not a day or range in {year}. Write 10-01 or 10-01~10-07.",
    ],
    MAKEUP_ON_WEEKDAY: [
      "{date} 不是周末。调休上班日只能是周六或周日。",
      "{date} is a weekday. A make-up day must be a Saturday or Sunday.",
    ],
    ALSO_A_HOLIDAY: [
      "{date} 同时列在节假日中，请只保留一处。",
      "{date} is also listed as a holiday. Keep it in one list.",
    ],
    ALREADY_CLOSED: ["{date} 本就休市，请核对日期和范围。", "{date} is shut already. Check the date, and who is shut."],
    CLOSURE_IN_PAST: [
      "请选择今天或以后的日期。更正过去的日期，请修改该年日历。",
      "Choose today or later. To correct a past day, edit its year.",
    ],
  },
} satisfies Messages;
