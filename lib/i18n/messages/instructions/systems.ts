import type { Messages } from "@/lib/i18n/types";

export const systems = {
  systems: {
    title: ["直连系统", "Connected systems"],
    description: [
      "授权通知中列明的管理人系统，凭自己的密钥直接发送指令。托管行照常审核每一笔。",
      "A manager’s systems that a notice lists. Each sends instructions under its own key, and the custodian reviews them like any other.",
    ],
    toNotices: ["通过授权通知增减", "Change them by notice"],
    empty: ["尚无直连系统", "No connected systems"],
    emptyHint: [
      "管理人在授权通知中列明系统及其公钥，经托管行确认后生效。",
      "The manager lists a system and its public key in a notice, which the custodian confirms.",
    ],
    formHint: [
      "系统的一个签名即代替经办、复核和签发三步，请按实际需要限定类型和限额。",
      "A system’s one signature stands for all three steps, so give it only the types and the cap that it needs.",
    ],
    add: ["添加系统", "Add a system"],
    nth: ["第 {n} 个系统", "System {n}"],
    name: ["系统名称", "System"],
    key: ["密钥", "Key"],
    publicKey: ["公钥", "Public key"],
    publicKeyHint: [
      "粘贴 PEM 格式的 P-256 或 SM2 公钥。私钥不得离开该系统。",
      "Paste a P-256 or SM2 public key as PEM. The private key never leaves the system.",
    ],
    notice: ["授权通知", "Notice"],
    inForce: [
      "{count, plural, =0 {当前未生效} other {对 # 只基金生效}}",
      "{count, plural, =0 {Not in force} one {In force for # fund} other {In force for # funds}}",
    ],
    stopped: ["已停用", "Stopped"],
    stop: ["停用密钥", "Stop the key"],
    stopHint: [
      "“{name}”将立即无法发送指令，已发送而未划款的指令将暂缓执行。停用不可恢复，再次启用须以新密钥另发授权通知。",
      "“{name}” can send nothing from this moment, and what it sent that is not yet released is suspended. This is final: it will need a new key and a new notice.",
    ],
  },
  events: { key_stop: ["停用直连系统密钥", "System’s key stopped"] },
  fields: {
    NOT_A_SYSTEM_KEY: [
      "请粘贴以 -----BEGIN PUBLIC KEY----- 开头的 P-256 或 SM2 公钥，可用 openssl pkey -pubout 导出。",
      "Give a P-256 or SM2 key that starts with -----BEGIN PUBLIC KEY-----, as openssl pkey -pubout writes it.",
    ],
    KEY_OFF_CURVE: [
      "此公钥已损坏，不是曲线上的点。请重新导出并完整粘贴。",
      "This key is damaged: it is no point on its curve. Export it and paste it again.",
    ],
    PRIVATE_KEY_GIVEN: [
      "这是私钥，应视为已泄露。请重新生成密钥，只提供公钥。",
      "This is a private key, which now counts as exposed. Make a new one and give only its public key.",
    ],
    SYSTEM_KEY_STOPPED: [
      "此密钥已停用。请换用新密钥，或移除该系统。",
      "This key has been stopped. Give a new one, or remove the system.",
    ],
    SYSTEM_KEY_PERSONAL: [
      "这是个人的签名密钥。请为系统单独生成密钥。",
      "This is a person’s signing key. Make the system a key of its own.",
    ],
    CONTENT_DIFFERS: [
      "签名内容须与存档内容逐字一致，此处应为 {expected}。",
      "What is signed must be exactly what is stored. This should be {expected}.",
    ],
    CONTENT_UNKNOWN_MEMBER: [
      "指令内容中没有此字段，请删除后重新签名。",
      "An instruction’s content has no such member. Leave it out and sign again.",
    ],
  },
} satisfies Messages;
