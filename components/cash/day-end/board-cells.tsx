import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useAccountName, type NamedAccount } from "@/components/cash/accounts/account-name";
import { Badge, Sub } from "@/components/kit/ui";
import { isZero } from "@/lib/domain/platform/money/money";
import { shortNameOf } from "@/lib/domain/platform/short-name";
import type { BoardRow } from "@/lib/server/cash/day-end/get-board";

export function AccountCell({ row }: { row: NamedAccount & Record<"fundCode" | "fundName", string> }): ReactNode {
  const nameOf = useAccountName();
  return (
    <>
      {row.fundCode} {shortNameOf({ name: row.fundName })}
      <Sub className="tabular-nums">{nameOf(row)}</Sub>
    </>
  );
}

/** Green only where a statement bears the books out. */
export function Findings({ row }: { row: BoardRow }): ReactNode {
  const t = useTranslations("dayEnd.found");
  const { bankBalance, difference, unmatched, breaks, typed, note } = row;
  const faults = [
    difference !== null && !isZero(difference) && t("difference"),
    unmatched > 0 && t("unmatched", { count: unmatched }),
    breaks > 0 && t("breaks", { count: breaks }),
  ].filter((fault) => fault !== false);
  return (
    <>
      <div className="flex flex-wrap gap-1">
        {faults.map((fault) => (
          <Badge key={fault} tone={row.state === "closed" ? "warning" : "danger"}>
            {fault}
          </Badge>
        ))}
        {faults.length === 0 && bankBalance !== null && !typed && <Badge tone="success">{t("agrees")}</Badge>}
      </div>
      {(typed || bankBalance === null) && <Sub>{t(typed ? "typed" : "noBalance")}</Sub>}
      {note && <Sub className="wrap-anywhere">{note}</Sub>}
    </>
  );
}
