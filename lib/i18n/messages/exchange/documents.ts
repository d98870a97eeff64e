import type { Messages } from "@/lib/i18n/types";

export const documents = {
  documents: {
    download: ["下载 PDF", "PDF"],
    downloadReceipt: ["回单", "Receipt"],
    receipt: ["托管划款回单", "Payment receipt"],
    notice: ["授权通知", "Authorisation notice"],
    draft: ["草稿 未发送", "Draft, not sent"],
    overprint: ["仅供存档 他用无效", "FILE COPY ONLY"],
    digest: ["内容摘要 SHA-256 {digest}", "Digest SHA-256 {digest}"],
    printed: [
      "{name} 于 {moment}（北京时间）导出。扫码查看最新状态。",
      "Printed by {name} at {moment}, Beijing time. Scan the code for its present status.",
    ],
    printedInDemo: [
      "演示数据。{name} 于 {moment}（北京时间）导出。",
      "Sample data. Printed by {name} at {moment}, Beijing time.",
    ],
    missingGlyphs: [
      "注：[U+…] 是字库未收录或不可见字符的 Unicode 编码。记录中的原字未变，可扫码查看。",
      "Note: [U+…] is the Unicode code point of a character that is invisible, or that the font lacks. The record holds the character itself.",
    ],
    receivedAt: ["托管接收时间", "Received"],
    executedAt: ["执行时间", "Executed"],
    bankReference: ["银行流水号", "Bank reference"],
    late: ["不保证按时划款", "Late: payment on time is not guaranteed"],
    replaces: ["更正的原指令", "Corrects"],
    replacedBy: ["更正后的指令", "Corrected by"],
    redate: ["改期签名", "Redated by"],
    key: ["密钥 {key}", "Key {key}"],
    instructionNote: [
      "本件是系统记录的打印件，供存档使用，不得作为另一笔指令重复划款。印鉴图样取自授权通知，已加盖防复用标记，不能用于验印。",
      "A print of the record, for filing: it is not a second instruction to pay. Seals are drawn from the authorisation notice, and overprinted so that they serve for nothing else.",
    ],
    receiptNote: [
      "本回单可重复打印，请按回单编号核对，勿重复记账。印章由系统按入账记录生成。",
      "This receipt can be printed more than once: book it once, by its number. The stamp is drawn from the account’s record.",
    ],
    stampKind: ["电子回单专用章", "E-receipt"],
    confidential: ["保密：限被授权人及相关操作人员", "Confidential to the people named and the staff who operate it"],
    noticeOpening: [
      "管理人授权下列人员，在所列权限内就以下基金向托管人发送指令：{funds}。本通知生效时，取代上述基金此前的授权通知。",
      "The manager authorises the people below, within their powers, to instruct the custodian for {funds}. On taking effect, this replaces the earlier notice for those funds.",
    ],
    powers: ["业务类型与单笔限额", "Types and caps"],
    tier: ["超过 {amount} 的，须 {signers} 人签发。", "Above {amount}: {signers} signers."],
    signedBy: ["电子签名", "Signed by"],
  },
  refusals: {
    NO_RECEIPT_YET: [
      "指令执行后才有回单。这条指令的状态是“{status}”。",
      "A receipt exists once an instruction is executed. This one is {status}.",
    ],
    NOTICE_CONFIDENTIAL: [
      "通知内容保密。请向管理员索取。",
      "The notice’s contents are confidential. Ask an admin for it.",
    ],
  },
} satisfies Messages;
