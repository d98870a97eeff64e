import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, Code, Sub } from "@/components/kit/ui";
import type { EntryChange } from "@/lib/domain/cash/correction";

/** Each entry, with what it says and what it is to say. With `limit`, only the first few. */
export function CorrectionChanges({ changes, limit }: { changes: EntryChange[]; limit?: number }): ReactNode {
  const t = useTranslations();
  const shown = changes.slice(0, limit);
  return (
    <ul className="space-y-2">
      {shown.map(({ entrySeq, amount, memo, from, to }) => (
        <li key={entrySeq} className="wrap-anywhere">
          {from.reference !== to.reference && (
            <p>
              {t("cash.reference")} <Code>{from.reference ?? t("corrections.none")}</Code> → <Code>{to.reference}</Code>
            </p>
          )}
          {from.valueDate !== to.valueDate && (
            <p>
              {t("cash.valueDate")} {from.valueDate} → {to.valueDate}
            </p>
          )}
          <Sub>
            {t("cash.booking.entryNumber", { seq: entrySeq })} · {memo} · <Amount signed value={amount} />
          </Sub>
        </li>
      ))}
      {changes.length > shown.length && <li>{t("corrections.more", { count: changes.length - shown.length })}</li>}
    </ul>
  );
}
