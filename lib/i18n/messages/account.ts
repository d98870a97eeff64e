import type { Messages } from "../types";

export const account = {
  account: {
    title: ["我的账户", "My account"],
    tabs: {
      password: ["登录密码", "Password"],
      secondFactor: ["两步验证", "Second factor"],
      sessions: ["登录会话", "Sessions"],
      key: ["签名密钥", "Signing key"],
    },
  },
  fields: {
    PASSWORD_TOO_SHORT: [
      "密码至少 {min} 个字符。几个不相干的词连在一起，既长又好记。",
      "Use at least {min} characters. A few unrelated words are long and easy to remember.",
    ],
    PASSWORD_GUESSABLE: [
      "这个密码容易被猜到。请避开用户名、常见词、重复字符和键盘上的连续按键。",
      "That password is easy to guess. Avoid your username, common words, repeats and runs of keys.",
    ],
  },
} satisfies Messages;
