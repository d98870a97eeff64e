import type { SignedBalance } from "@/lib/domain/audit/evidence/judge-balance";
import { formatAmount } from "@/lib/domain/platform/money/money";
import { formatMoment } from "@/lib/domain/platform/time";
import type { Words } from "@/lib/i18n/words";

/** What to compare with the print. */
export function balanceLines({ content, actor, signed, at, isKeyStolen }: SignedBalance, t: Words): string[] {
  const { number, date, auditor, accounts } = content;
  const signature = { name: actor.name, at: formatMoment(at, true), key: signed.keyFingerprint.slice(0, 16) };
  return [
    t("balances.verdict.signed", { number, date, auditor: auditor.name, ...signature }),
    "",
    ...accounts.map(({ number, currency, balance }) => `  ${number}  ${currency} ${formatAmount(balance, currency)}`),
    "",
    t("documents.digest", { digest: signed.digest }),
    t("balances.verdict.proves"),
    ...(isKeyStolen ? [t("balances.verdict.keyStolen")] : []),
  ];
}
