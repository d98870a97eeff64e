import type { Messages } from "@/lib/i18n/types";

export const people = {
  signIn: {
    title: ["登录", "Sign in"],
    username: ["用户名", "Username"],
    unreachable: [
      "连不上服务器。请检查网络后重试。",
      "The server cannot be reached. Check the connection and try again.",
    ],
    password: ["登录密码", "Password"],
    failed: [
      "未能登录。请核对用户名和密码；多次失败后请稍候再试，或联系本机构管理员。",
      "Could not sign in. Check your username and password; after several failures, wait a while or ask your admin.",
    ],
    promises: {
      signed: ["有权人签名，资金才划出，且只划一次", "Money moves only on the right signatures, and only once"],
      timed: ["按各自托管协议，随时看清还剩多少时间", "Everyone sees how long is left, by their own agreement"],
      proven: ["谁在何时签了什么，任何一方都能举证", "Any party can show who signed what, and when"],
    },
    demo: {
      title: ["选择角色，一键进入演示", "Pick a role to enter the demo"],
      intro: [
        "机构与数据均为示例。进入后可在顶部随时切换角色，签名密码会自动填好。",
        "Everything here is a sample. Switch roles from the top bar at any time; signing passwords are filled in for you.",
      ],
      signingPassword: ["签名密码", "Signing password"],
      withPassword: ["用账号密码登录", "Sign in with a password"],
      guide: ["五分钟走完一笔划款", "One payment in five minutes"],
      steps: {
        notice: [
          "<b>授权</b>：管理员登记授权通知和预留印鉴，托管人确认。示例已办好，可跳过。",
          "<b>Authorise.</b> An admin registers a notice with its seals; the custodian confirms it. The samples have one already.",
        ],
        make: [
          "<b>录入</b>：经办新建指令，边填边看到大写金额和截止时间。",
          "<b>Enter.</b> The maker types an instruction and sees its capitals and deadline.",
        ],
        sign: [
          "<b>签发</b>：复核、签发依次签名，状态变为“托管行已接收”。",
          "<b>Sign.</b> The checker, then the signer, signs it. It reads Received.",
        ],
        pay: [
          "<b>划款</b>：托管经办审核，托管复核放行，录入银行流水号后“已执行”，头寸同额减少。",
          "<b>Pay.</b> The clerk reviews, the approver releases. With the bank’s reference it reads Executed and cash falls.",
        ],
        exceptions: [
          "<b>例外</b>：再试试拒绝一笔、暂缓后恢复一笔、撤销一笔。",
          "<b>Go wrong.</b> Reject a second, suspend and resume a third, cancel a fourth.",
        ],
        audit: [
          "<b>审计</b>：审计查到这四笔，看清何人、何时、为何、依据哪份授权。",
          "<b>Audit.</b> The auditor finds all four: who, when, why, and under which notice.",
        ],
      },
    },
  },
  refusals: {
    OPERATOR_EXISTS: [
      "本系统已有运维人员。请直接登录。",
      "This installation already has its operator. Sign in instead.",
    ],
    PASSWORD_ALREADY_SET: ["登录密码已设置。请直接登录。", "The password has already been set. Sign in with it."],
    OWN_ROSTER_CHANGE: [
      "不能处理关于本人的人员名单变更。请交其他管理员办理。",
      "You cannot decide a roster change about yourself. Ask another admin.",
    ],
    SECOND_ADMIN_NEEDED: [
      "您已签署这项变更。请交另一位管理员签署。",
      "You have already signed this change. Ask another admin to sign it.",
    ],
    ROSTER_CHANGE_CLOSED: [
      "这项变更已生效、已撤销或已被取代。请查看当前人员名单，必要时重新发起。",
      "This change has taken effect, or been dropped or superseded. Look at the roster, and propose it again if need be.",
    ],
    KEY_AFTER_RESET: [
      "该管理员的登录凭据被重置后，还没有用原密钥签署过人员变更，无法证明这把新密钥出自本人，不能由一位管理员单独准入。请其先用原密钥签署任一人员变更，再生成新密钥；原密钥已不能用的，请联系平台运维恢复管理员。",
      "This admin has signed no roster change since their credentials were reset, so nothing shows that the new key is theirs, and one admin alone cannot admit it. Have them sign one with the old key, then make a new one. If the old key is lost, ask the operator to recover an admin.",
    ],
    TOO_FEW_ADMINS: [
      "机构须保留至少两位未停用且持有可用密钥的管理员。请先任命接任者；如无法做到，请联系平台运维恢复管理员。",
      "An organisation must keep at least two admins who are enabled and have a key in use. Appoint a successor first or, if you cannot, ask the operator to recover an admin.",
    ],
    KEY_NOT_PENDING: [
      "该密钥不是此人待准入的密钥。请本人重新生成密钥。",
      "That is not a key of this person's awaiting admission. Ask them to make a new one.",
    ],
  },
  fields: {
    USERNAME_MALFORMED: [
      "用户名为 2 至 64 位，以字母或数字开头，只可含字母、数字和 . _ @ -",
      "Use 2 to 64 letters, digits and . _ @ -, starting with a letter or digit.",
    ],
    NAME_UNCHANGED: ["与现有姓名相同。请填写更正后的姓名。", "That is their name already. Give the corrected one."],
    USERNAME_TAKEN: ["该用户名已被使用，请换一个。", "That username is in use. Choose another."],
    ORGANISATION_NAME_TAKEN: [
      "已有同名机构。请核对是否重复，或填写全称。",
      "An organisation has that name already. Check that it is not the same one, or give the full name.",
    ],
    CAPS_NOT_ON_ROSTER: [
      "人员名单只登记托管人人员的限额。管理人的限额请写入授权通知。",
      "Only a custodian's roster holds caps. Put a manager's caps in the authorisation notice.",
    ],
    NOT_A_PUBLIC_KEY: [
      "这不是有效的 P-256 公钥。请重新生成密钥。",
      "That is not a valid P-256 public key. Make a new key.",
    ],
    KEY_ALREADY_REGISTERED: [
      "该密钥已登记过。请重新生成密钥。",
      "That key has been registered before. Make a new key.",
    ],
    NOT_AN_AUDITOR: ["请选择一家审计机构。", "Choose an audit firm."],
    GRANT_ENDS_BEFORE_START: ["截止日期不得早于起始日期。", "Choose an end on or after the start."],
  },
  events: {
    organisation_create: ["设立机构", "Organisation created"],
    roster_found: ["任命初始人员", "Founder appointed"],
    "roster_founding-key": ["登记初始密钥", "Founding key registered"],
    roster_add: ["添加人员", "Person added"],
    "roster_offer-key": ["提交新密钥", "New key offered"],
    roster_propose: ["发起人员名单变更", "Roster change proposed"],
    roster_sign: ["签署人员名单变更", "Roster change signed"],
    roster_change: ["人员名单变更生效", "Roster changed"],
    password_set: ["设置登录密码", "Password set"],
    token_issue: ["签发 API 令牌", "API token issued"],
    audit_grant: ["授权审计", "Audit access granted"],
  },
} satisfies Messages;
