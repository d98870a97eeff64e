import type { Messages } from "@/lib/i18n/types";

export const sharedLists = {
  sharedLists: {
    title: ["共用名单", "Shared lists"],
    about: [
      "多只基金共用一份名单，只改一次。各托管人只看到、只确认自己托管的基金；确认之前不参与指令核对。",
      "Many funds follow one list, which is changed once. Each custodian sees and confirms only its own funds.",
    ],
    new: ["新建共用名单", "New shared list"],
    empty: ["还没有共用名单", "No shared lists yet"],
    name: ["名单名称", "List’s name"],
    nameHint: ["托管人会看到这个名称。", "Custodians will see it."],
    copyFrom: ["以某只基金的现有名单为底稿", "Start from a fund’s list"],
    funds: ["适用基金", "Funds"],
    fundsHint: [
      "加入的基金补齐名单中的全部记录，自有的其他记录保留。",
      "A fund that joins gains every line, and keeps any others of its own.",
    ],
    lines: ["名单记录", "Lines"],
    linesHint: [
      "每行一个名称，可从表格中整列粘贴，最多 {max} 个。删去的行将从各基金剔除。",
      "One name to a line, up to {max}. A name that you delete is removed from every fund.",
    ],
    clearsLeavers: ["退出的基金同时剔除这些记录", "Funds that leave lose these lines"],
    leaveKeeping: ["以下基金退出，现有记录保留为其自有名单", "These leave, and keep their entries as their own"],
    leaveClearing: ["以下基金退出，并剔除本名单的记录", "These leave, and lose this list’s lines"],
    overtaken: [
      "以下基金还有一项待确认的变更，会加入现已删去的记录。请先撤回那项变更；否则须在它确认后再提交一次。",
      "These have an earlier change pending that adds a line which you have deleted. Withdraw it first, or propose again once it is confirmed.",
    ],
    nothingToSend: [
      "没有基金的名单需要变更，无需托管人确认。",
      "No fund’s list changes, so no custodian has to confirm.",
    ],
    progress: ["各基金进度", "Where the funds stand"],
    states: {
      behind: ["未同步", "Behind"],
      pending: ["待托管人确认", "Awaiting the custodian"],
      inStep: ["已一致", "In step"],
    },
    behindHint: [
      "有 {count} 只基金的名单与本名单不一致，如变更被退回或撤回。点“核对并发起”补交差异，或先修改名单。",
      "{count, plural, one {# fund is} other {# funds are}} behind, as after a change was declined. Review and sign to propose the difference, or change the list first.",
    ],
    remove: ["停止共用", "Stop sharing"],
    removeHint: [
      "各基金保留现有记录，此后分别维护。待确认的变更不受影响。",
      "Each fund keeps its entries, and is changed by itself from then on. Pending changes stand.",
    ],
    inbox: [
      "共用名单“{name}”有 {count} 只基金未同步",
      "{count, plural, one {# fund is} other {# funds are}} behind the shared list “{name}”",
    ],
  },
  events: {
    "shared-list_save": ["保存共用名单", "Shared list saved"],
    "shared-list_remove": ["停止共用名单", "Shared list removed"],
  },
  refusals: {
    SHARED_LIST_MOVED_ON: [
      "这份共用名单刚被他人修改。请刷新后在最新的名单上修改。",
      "Someone has just changed this shared list. Reload, and change that one.",
    ],
    SHARED_LIST_NAME_TAKEN: ["已有同名的共用名单，请换一个名称。", "A shared list has this name. Choose another."],
    SHARED_FUND_UNKNOWN: [
      "{fundCode} 不是本机构在用的基金，请去掉。",
      "{fundCode} is not one of your open funds. Leave it out.",
    ],
    FUND_IN_OTHER_LIST: [
      "{fundCode} 已共用同类名单“{list}”。请先从那份名单中退出。",
      "{fundCode} follows “{list}”, a list of the same kind. Take it off that one first.",
    ],
    LINE_IS_SHARED: [
      "“{name}”来自共用名单“{list}”。请修改共用名单，或先让这只基金退出。",
      "“{name}” is on the shared list “{list}”. Change that list, or take this fund off it first.",
    ],
  },
} satisfies Messages;
