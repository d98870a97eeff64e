import type { Messages } from "@/lib/i18n/types";

export const tokens = {
  account: { tabs: { tokens: ["API 令牌", "API tokens"] } },
  tokens: {
    title: ["API 令牌", "API tokens"],
    descriptions: {
      own: [
        "程序凭令牌以您的身份调用接口。令牌不能代替签名。",
        "A program calls the API as you with a token. It cannot sign for you.",
      ],
      organisation: [
        "本机构所有人员的令牌。各人在自己的账户中创建，管理员可随时吊销。",
        "The tokens of everyone in your organisation. People make their own in their account; an admin can revoke any.",
      ],
    },
    reference: ["接口文档", "API reference"],
    add: ["创建令牌", "Make a token"],
    empty: ["尚无令牌", "No tokens"],
    emptyHint: ["只有程序调用接口时才需要令牌。", "Only a program that calls the API needs one."],
    life: ["有效期", "Lasts for"],
    days: ["{days} 天", "{days} days"],
    scope: ["权限范围", "Scopes"],
    scopeHint: [
      "只勾选程序用得到的；令牌的权限不会超出您本人的角色。",
      "Choose only what the program needs. A token never exceeds your own roles.",
    ],
    scopes: {
      read: ["查询", "Read"],
      instructions: ["办理指令", "Act on instructions"],
      system: ["系统直连发送", "Send as a system"],
      bank: ["支付系统对接", "The bank’s payment system"],
      operations: ["其他日常业务", "Other daily work"],
      all: ["全部", "Everything"],
    },
    createdAt: ["创建时间", "Made"],
    expiresAt: ["到期时间", "Expires"],
    never: ["长期有效", "Never"],
    statuses: { live: ["有效", "Live"], expired: ["已到期", "Expired"], revoked: ["已吊销", "Revoked"] },
    revoke: ["吊销", "Revoke"],
    confirmRevoke: [
      "吊销后，使用“{name}”的程序将立即无法调用接口。",
      "Programs that use “{name}” are refused from this moment.",
    ],
    once: ["只显示这一次", "Shown only this once"],
    onceWhy: [
      "请现在复制并妥善保管。关闭后无法再次查看，遗失只能重新生成。",
      "Copy it now and keep it safe. If it is lost, you can only make another.",
    ],
  },
  apiReference: {
    title: ["接口文档", "API reference"],
    description: [
      "接口地址 {root}，请求头 Authorization: Bearer 令牌。{limit, plural, =0 {本系统未限制调用频率。} other {每个令牌每分钟最多 # 次请求。}}",
      "Under {root}, with the header Authorization: Bearer and a token. {limit, plural, =0 {This installation has no rate limit.} other {Each token may make # requests a minute.}}",
    ],
    download: ["下载 OpenAPI 3.1", "Download OpenAPI 3.1"],
    area: ["路径", "Path"],
    count: ["{count} 个接口", "{count, plural, one {# operation} other {# operations}}"],
    public: ["无需令牌。", "Needs no token."],
    screen: ["仅限本人在页面上操作，不接受令牌。", "Only for a person at a screen: tokens are refused."],
    scopes: ["令牌须有以下权限范围之一：{scopes}。", "A token needs one of these scopes: {scopes}."],
    query: ["查询参数", "Query"],
    request: ["请求体", "Request"],
    answer: ["响应 {status}", "Answer {status}"],
    bytes: ["文件内容或数据流。", "A file’s bytes, or a stream."],
    member: ["字段", "Member"],
    type: ["类型", "Type"],
    required: ["必有", "Required"],
    notes: ["说明", "Notes"],
  },
  events: { token_revoke: ["吊销 API 令牌", "API token revoked"] },
  fields: { TOKEN_NO_SCOPE: ["请至少勾选一项权限范围。", "Choose at least one scope."] },
  refusals: {
    SCOPE_REQUIRED: [
      "此令牌的权限范围不含该接口。请改用具有以下范围之一的令牌：{scopes}。",
      "This token’s scopes do not cover the route. Use a token with one of: {scopes}.",
    ],
    RATE_LIMITED: [
      "此令牌已超过每分钟 {perMinute} 次的调用上限，请 {retryAfterSeconds} 秒后重试。",
      "This token has passed its {perMinute} requests a minute. Try again in {retryAfterSeconds} s.",
    ],
  },
} satisfies Messages;
