import type { Messages } from "@/lib/i18n/types";

/** What any request can be told. */
export const refusals = {
  refusals: {
    UNAUTHENTICATED: [
      "登录已失效或令牌无效，请重新登录。",
      "You are not signed in, or the token is not valid. Sign in again.",
    ],
    FOREIGN_ORIGIN: [
      "该请求不是从虎符页面发出的，请回到虎符页面操作。",
      "This request did not come from Hufu’s own pages. Do it from there.",
    ],
    SCREEN_ONLY: ["此操作只能由本人登录页面办理，不能使用令牌。", "Only a signed-in person can do this, not a token."],
    TOO_LARGE: [
      "内容超过 {megabytes} MB 的上限，请压缩或拆分。",
      "This is over the limit of {megabytes} MB. Compress or split it.",
    ],
    NOT_FOUND: ["该记录不存在，或不在您的权限范围内。", "There is no such record, or it is not yours to see."],
    ROLE_REQUIRED: [
      "您的角色不能办理这一步，请交由相应岗位办理。",
      "Your roles do not include this step. Pass it to someone whose do.",
    ],
    SECRET_NOT_KEPT: [
      "上一次提交已经生效，没有再建一份。其中的令牌、密钥或邀请链接只显示一次，无法再次显示：请关闭对话框，在列表中找到它，撤销后重建或重新生成。",
      "Your earlier try went through, so no second was made. Its token, secret or invitation link cannot be shown again: close this dialog, find it in the list, and replace it.",
    ],
    IDEMPOTENCY_CONFLICT: [
      "这项请求先前已经办理，本次内容与当时不同，没有再办。请先查看已有的结果。",
      "This request was already carried out with other content, so nothing more was done. Look at its result first.",
    ],
    INVALID: ["有内容需要修改，请看标出的字段。", "Some fields need correcting."],
    INTERNAL: [
      "服务器出错，操作可能未完成。请重试；如仍失败，请联系平台运维。",
      "The server failed, and this may not have gone through. Try again, and tell the operator if it keeps failing.",
    ],
    BAD_SIGNATURE: [
      "{cause, select, no_key {您没有生效中的签名密钥。请创建密钥，并请本机构管理员批准。} other {签名与当前内容或您的密钥不符。请刷新页面，核对内容后重新签名。}}",
      "{cause, select, no_key {You have no active signing key. Create one, and have your admins admit it.} other {The signature does not match this content or your key. Reload, read it again and sign.}}",
    ],
    CLOCK_CANNOT_GO_BACK: [
      "业务时间只能向前，现在已是 {now}。",
      "The business clock only moves forward, and it already reads {now}.",
    ],
    DATABASE_AWAY: [
      "数据库暂时无法连接或无法写入，恢复后系统会自动继续。请稍后重试。",
      "The database cannot be reached or written to just now. Hufu carries on by itself once it can: try again shortly.",
    ],
    OVERLOADED: [
      "系统繁忙，本次请求未处理。请稍后重试。",
      "Hufu is too busy, and did not take this request. Try again shortly.",
    ],
    BODY_STALLED: [
      "请求内容传输中断，本次请求未处理。请检查网络后重试。",
      "The request stopped arriving, and was not taken. Check the connection and send it again.",
    ],
    UPLOAD_EMPTY: [
      "文件是空的。请确认已保存，再重新上传。",
      "The file is empty. Check that it was saved, and upload it again.",
    ],
    NOT_AN_IMAGE: [
      "文件的内容不是图片（只改扩展名无效）。请上传 PNG 或 JPEG 图片。",
      "The file's content is not an image, whatever its name. Upload a PNG or JPEG.",
    ],
    IMAGE_FORMAT_UNREAD: [
      "无法读取 {format} 格式的图片。请另存为 PNG 或 JPEG 后上传。",
      "{format} images cannot be read. Save it as PNG or JPEG and upload that.",
    ],
    IMAGE_DAMAGED: [
      "图片已损坏或不完整。请重新扫描或导出。",
      "The image is damaged or cut short. Scan or export it again.",
    ],
    IMAGE_TOO_MANY_PIXELS: [
      "图片为 {width}×{height} 像素，超过 {max} 百万像素的上限。请裁剪或降低分辨率。",
      "The image is {width}×{height} pixels, over the limit of {max} megapixels. Crop it or lower its resolution.",
    ],
    NOT_A_SCAN: [
      "扫描件须为 PDF 或图片，此文件两者都不是。请导出为 PDF 后上传。",
      "A scan must be a PDF or an image, and this file is neither. Export it as a PDF and upload that.",
    ],
    PDF_DAMAGED: [
      "PDF 已损坏或不完整。请重新扫描或导出。",
      "The PDF is damaged or cut short. Scan or export it again.",
    ],
    PDF_ENCRYPTED: [
      "PDF 已加密，对方和审计人员可能无法打开。请去除密码和权限保护后上传。",
      "The PDF is encrypted, so the other side and auditors may be unable to open it. Upload a copy without protection.",
    ],
  },
  fields: {
    REQUIRED: ["请填写此项。", "Fill this in."],
    MALFORMED: ["格式不对，请核对后重填。", "This is not in the expected form. Check it."],
    NOT_JSON: ["请求体须是 UTF-8 编码的 JSON 对象。", "The body must be a JSON object in UTF-8."],
    WRONG_TYPE: [
      "类型不对，应为 {expected}。金额请用字符串。",
      "This must be of type {expected}. Amounts are strings.",
    ],
    NOT_ONE_OF: ["请从以下取值中选择：{values}。", "Choose one of: {values}."],
    UNKNOWN_FIELD: ["没有这个字段，请删去或核对拼写。", "There is no such field. Remove it, or check its spelling."],
    TOO_LONG: ["最多 {max} 个字符，请缩短。", "At most {max} characters. Shorten it."],
    TOO_SHORT: ["至少需要 {min} 个，请补充。", "At least {min} are needed."],
    TOO_MANY: ["最多 {max} 项，请分批办理。", "At most {max} items. Split them up."],
    TOO_BIG: ["不能大于 {max}。", "This cannot be more than {max}."],
    TOO_SMALL: ["不能小于 {min}。", "This cannot be less than {min}."],
    UNPRINTABLE: [
      "含有不可见的控制字符，请删去后重新输入。",
      "This holds an invisible control character. Type it again.",
    ],
    NOT_A_DATE: ["请按 2026-03-03 的格式填写真实的日期。", "Enter a real date, like 2026-03-03."],
    NOT_A_TIME: ["请按 24 小时制填写，如 14:30。", "Enter a 24-hour time, like 14:30."],
    NOT_A_MONTH: ["请按 2026-03 的格式填写月份。", "Enter a month, like 2026-03."],
    NOT_A_MOMENT: [
      "请填写带时区的时间，如 2026-03-03T09:30:00+08:00。",
      "Enter a moment with its offset, like 2026-03-03T09:30:00+08:00.",
    ],
    NOT_AN_ID: ["请填写 UUID。", "This must be a UUID."],
    NOT_A_FILE: ["找不到这个文件，请重新上传。", "This file was not found. Upload it again."],
    FUND_OR_TIMING: ["请给出 fundCode 或 timing，二者择一。", "Give either fundCode or timing, and not both."],
  },
} satisfies Messages;
