import type { Messages } from "@/lib/i18n/types";

export const desksAndGrants = {
  desks: {
    title: ["业务分组", "Desks"],
    description: [
      "把基金和人员分到业务组后，各人的队列默认只显示本组的指令。分组不改变任何权限。",
      "With funds and people at desks, each person’s queue shows their own desk’s instructions first. Desks change nobody’s rights.",
    ],
    add: ["新建业务组", "New desk"],
    members: ["成员", "Members"],
    clerks: ["经办", "Clerks"],
    approvers: ["复核", "Approvers"],
    everyone: ["未指定，全体可见", "None: shown to all"],
    nowAt: ["现属{name}，勾选后移入本组", "Now at {name}; ticking moves it here"],
    unassigned: ["未分组的基金出现在所有人的队列中：{funds}", "Funds with no desk are in everyone’s queue: {funds}"],
    empty: ["还没有业务组", "No desks yet"],
    emptyHint: [
      "所有人的队列都显示全部基金。管理员可以新建业务组。",
      "Everyone’s queue shows every fund. An admin can make a desk.",
    ],
    removeHint: [
      "删除“{name}”后，其基金将出现在所有人的队列中。",
      "Without “{name}”, its funds are in everyone’s queue.",
    ],
    showing: ["本组：{names}", "Your desk: {names}"],
    showingAll: ["全部业务组", "All desks"],
    showAll: ["查看全部", "Show all"],
    showMine: ["只看本组", "Show mine"],
  },
  grants: {
    title: ["审计授权", "Audit grants"],
    add: ["授权审计", "Grant access"],
    reach: [
      "审计机构只读，所见不超过授权方：期间内的指令和资金，当时适用的授权通知和条款，以及期后支付的该期间费用。",
      "An audit firm reads no more than the granting side sees: the period’s instructions and cash, the notices and terms that applied, and later payments of its fees.",
    ],
    firm: ["审计机构", "Audit firm"],
    period: ["期间", "Period"],
    between: ["{from} 至 {to}", "{from} to {to}"],
    opening: ["启用日", "Opening"],
    noEnd: ["不限", "no end"],
    openEnd: ["留空为不限。", "Blank is open-ended."],
    givenBy: ["授权方", "Given by"],
    active: ["有效", "Active"],
    revoked: ["已撤销", "Revoked"],
    revoke: ["撤销", "Revoke"],
    revokeHint: [
      "{firm}将立即不能再凭此项授权查看 {fund}。其他授权不受影响。",
      "{firm} loses this grant on {fund} at once. Any other grant stands.",
    ],
    empty: [
      "还没有审计授权。管理人或托管人的管理员都可以授权。",
      "No grants yet. An admin of either party can give one.",
    ],
    noMatch: ["没有符合条件的授权。", "No grant matches."],
    noFirms: [
      "还没有登记审计机构，请联系平台运营方添加。",
      "No audit firm is registered yet. Ask the operator to add one.",
    ],
  },
  events: {
    audit_revoke: ["撤销审计授权", "Audit access revoked"],
    desk_save: ["设置业务组", "Desk saved"],
    desk_remove: ["删除业务组", "Desk removed"],
  },
  refusals: {
    GRANT_ALREADY_REVOKED: ["该授权已撤销，请刷新查看。", "This grant is revoked already. Refresh to see it."],
    DESK_NAME_TAKEN: ["已有同名的业务组，请换一个名称。", "Another desk has this name. Choose a different one."],
    DESK_FUND_UNKNOWN: [
      "只能选择本行托管且已启用的基金，请刷新后重选。",
      "Choose only open funds in your custody. Refresh and choose again.",
    ],
    DESK_PERSON_UNKNOWN: [
      "只能选择本行在职的经办和复核，请刷新后重选。",
      "Choose only your own serving clerks and approvers. Refresh and choose again.",
    ],
  },
} satisfies Messages;
