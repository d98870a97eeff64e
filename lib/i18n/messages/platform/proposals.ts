import type { Messages } from "@/lib/i18n/types";

export const proposals = {
  proposals: {
    title: ["待确认事项", "To confirm"],
    description: [
      "一人发起、另一人确认的事项。核对后勾选，输入一次签名密码即可全部确认。",
      "What one person has proposed and another confirms. Check each, tick it, and confirm them all with one unlock.",
    ],
    none: ["没有待您处理的事项。", "Nothing awaits you."],
    more: [
      "共 {count, number} 项，先显示最早的 {shown, number} 项。",
      "The oldest {shown, number} of {count, number} are shown.",
    ],
    search: ["基金或内容", "Fund or text"],
    awaitsOthers: ["待他人确认", "Awaits someone else"],
    whole: ["查看全文", "Read it whole"],
    choose: ["选择：{title}", "Choose {title}"],
    chooseAll: ["全选（{count, number} 项）", "Choose all {count, number}"],
    confirmMany: ["签名并确认 {count, number} 项", "Sign and confirm {count, number}"],
    confirmedMany: [
      "已确认 {done, number} 项{refused, plural, =0 {} other {，# 项未通过，原因见各项}}",
      "{done, number} confirmed{refused, plural, =0 {} other {; # refused, each with its reason}}",
    ],
    many: {
      funds: ["{count, number} 只基金", "{count, plural, one {# fund} other {# funds}}"],
      reviewHint: [
        "每只基金各签一份，记入各自的日志；只需输入一次签名密码。对方只看到与自己有关的基金。",
        "Each fund gets its own signed proposal, with one unlock. The other side sees only its own funds.",
      ],
      send: ["签名并提交 {count, number} 只基金", "Sign and send for {count, plural, one {# fund} other {# funds}}"],
      sent: [
        "已提交 {count, number} 只基金，等待确认。",
        "Proposed for {count, plural, one {# fund} other {# funds}}.",
      ],
      leftOut: ["以下基金不在本次变更之列", "These are left out"],
      refused: ["以下基金未能提交", "These were refused"],
      tooMany: ["一次最多 {max} 只基金，请分批办理。", "At most {max} funds at once. Choose fewer."],
      each: ["逐只查看或取舍", "Open or choose them one by one"],
      decline: ["全部退回", "Decline all"],
      withdraw: ["全部撤回", "Withdraw all"],
      ended: [
        "已处理 {done, number} 项{refused, plural, =0 {} other {，# 项未通过，原因见各项}}",
        "{done, number} ended{refused, plural, =0 {} other {; # refused, each with its reason}}",
      ],
      showAll: ["查看全部待确认事项", "See all that is pending"],
    },
    decline: ["退回", "Decline"],
    withdraw: ["撤回", "Withdraw"],
    reasonHint: ["对方会看到这一原因。", "The other person will see this."],
    proposedBy: ["发起人", "Proposed by"],
    decidedBy: ["处理人", "Decided by"],
    statuses: {
      pending: ["待确认", "Pending"],
      confirm: ["已确认", "Confirmed"],
      decline: ["已退回", "Declined"],
      withdraw: ["已撤回", "Withdrawn"],
    },
    stopped: ["密钥已挂失，不能确认", "Stopped: its key was stolen"],
    stoppedHint: [
      "{name}签署本项所用的密钥已挂失，内容可能出自他人。请退回或撤回；确有需要的，用新密钥重新发起。",
      "The key with which {name} signed this was reported stolen, so it may be someone else’s work. Decline or withdraw it, and propose it afresh with a new key if it is wanted.",
    ],
    inbox: {
      stopped: [
        "{title}：{name}的密钥已挂失，请退回或撤回",
        "{title}: the key of {name} was stolen. Decline or withdraw it",
      ],
    },
    held: ["已签名，待第二位管理员签署。", "Signed. It now awaits a second admin."],
    secondAdmin: {
      title: ["双人发送", "Second admin"],
      on: ["须两位管理员签署后才发给对方", "Two admins sign before anything goes to the other side"],
      off: ["一位管理员签署即发给对方", "One admin’s signature sends it to the other side"],
      explanation: [
        "适用于授权通知、条款变更和新增产品。启用后，一位管理员的密钥失窃也不足以发出这些文件。",
        "This covers notices, changes of terms and new funds. With it on, one admin’s stolen key cannot send any of them.",
      ],
      require: ["启用双人发送", "Require a second admin"],
      requireHint: [
        "立即生效。此后要取消，也须两位管理员签署。",
        "It applies at once. Lifting it will take two admins too.",
      ],
      waive: ["申请取消", "Ask to lift it"],
      waiveHint: [
        "两位管理员都签署后，授权通知、条款变更和新增产品只需一位管理员签署即可发出。",
        "Once two admins have signed this, one admin’s signature will send a notice, a change of terms or a new fund.",
      ],
      confirm: ["作为第二位管理员签署", "Sign as the second admin"],
      confirmHint: ["您签署后立即发出。", "It goes as soon as you sign."],
      unseen: [
        "尚未发出，对方看不到。须由发起人以外的管理员签署。",
        "It has not been sent, and the other side cannot see it. An admin other than its proposer must sign.",
      ],
      none: ["还没有须第二位管理员签署的文件。", "Nothing has been held for a second admin."],
    },
  },
  proposalKinds: {
    outgoing: {
      name: ["待发文件", "To be sent"],
      awaits: [
        "待您作为第二位管理员签署：{becomes, select, notice {授权通知} terms {条款变更} fund {新增产品} other {取消双人发送}} {title}",
        "Sign as the second admin: {becomes, select, notice {notice} terms {terms} fund {new fund} other {stop requiring two}} {title}",
      ],
      statuses: { pending: ["待第二位管理员签署", "Awaits a second admin"], confirmed: ["已签署", "Signed"] },
    },
    "second-admin": { name: ["取消双人发送", "Stop requiring a second admin"] },
  },
  events: {
    outgoing_propose: ["签署待发文件", "Signed, and held for a second admin"],
    outgoing_confirm: ["第二位管理员签署", "Signed by a second admin"],
    outgoing_decline: ["退回待发文件", "Declined by a second admin"],
    outgoing_withdraw: ["撤回待发文件", "Withdrawn before it was sent"],
    "second-admin_require": ["启用双人发送", "Second admin required"],
    "second-admin_propose": ["两位管理员同意取消双人发送", "Two admins agreed to stop requiring two"],
    "second-admin_waive": ["取消双人发送", "Second admin no longer required"],
  },
  refusals: {
    PROPOSAL_DECIDED: ["该事项已处理，请刷新页面。", "It has been decided already. Reload the page."],
    PROPOSAL_NOT_YOURS: ["只有发起人可以撤回。您可以退回。", "Only its proposer can withdraw it. You can decline it."],
    PROPOSAL_ID_TAKEN: ["id {value} 已被使用，请换一个。", "The id {value} is taken. Choose another."],
    OUTGOING_LAPSED: [
      "发起人已不是管理员，或已更换密钥。请退回后重新发起。",
      "Its proposer is no longer an admin, or has changed keys. Decline it, and propose it afresh.",
    ],
    OUTGOING_OUTDATED: [
      "签署之后人员或密钥有变动，内容已过时。请退回后重新发起。",
      "People or keys have changed since it was signed. Decline it, and propose it afresh.",
    ],
    SECOND_ADMIN_MISSING: [
      "须有两位持有效密钥的管理员。请先在人员名单中添加。",
      "It takes two admins with active keys. Add one to the roster first.",
    ],
    SECOND_ADMIN_NOT_REQUIRED: [
      "本机构未启用双人发送，无需取消。",
      "Your organisation does not require a second admin.",
    ],
  },
} satisfies Messages;
