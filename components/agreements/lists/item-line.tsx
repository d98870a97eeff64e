import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/kit/ui";
import { revealed } from "@/components/kit/ui/revealed";
import type { ListItem, ListKind, Waiver } from "@/lib/domain/agreements/lists/entry";

export function ItemName({ kind, item }: { kind: ListKind; item: ListItem }): ReactNode {
  const t = useTranslations("lists.waivers");
  return (
    <span className="font-medium wrap-anywhere">
      {kind === "WAIVER" ? t(item.name as Waiver) : revealed(item.name)}
    </span>
  );
}

interface ItemLineProps {
  kind: ListKind;
  item: ListItem;
  move: "added" | "removed";
}

/** One line of a change, with all that is signed about it. */
function ItemLine({ kind, item, move }: ItemLineProps): ReactNode {
  const t = useTranslations();
  const { purpose, account, bankName, bankCode, bic, settlementMethod } = item;
  const details = [
    purpose && t(`lists.purposes.${purpose}`),
    settlementMethod && t(`instructionForm.methods.${settlementMethod}`),
    bankName,
    bankCode,
    bic,
  ];
  return (
    <li className="flex flex-wrap items-baseline gap-x-2">
      <Badge tone={move === "added" ? "success" : "danger"}>{t(`lists.${move}`)}</Badge>
      <ItemName kind={kind} item={item} />
      {account && <b className="font-semibold tabular-nums">{account}</b>}
      <span className="text-xs text-muted">{revealed(details.filter(Boolean).join(" · "))}</span>
    </li>
  );
}

interface ChangeLinesProps {
  kind: ListKind;
  added: ListItem[];
  removed: ListItem[];
  /** Shows only the first few, as in a table. */
  limit?: number;
}

export function ChangeLines({ kind, added, removed, limit = Infinity }: ChangeLinesProps): ReactNode {
  const t = useTranslations("lists");
  const lines = [
    ...added.map((item) => ({ item, move: "added" as const })),
    ...removed.map((item) => ({ item, move: "removed" as const })),
  ];
  const listOf = (shown: typeof lines): ReactNode => (
    <ul className="space-y-1">
      {shown.map((line, index) => (
        <ItemLine key={index} kind={kind} {...line} />
      ))}
    </ul>
  );
  return (
    <div className="space-y-1">
      {listOf(lines.slice(0, limit))}
      {lines.length > limit && (
        <details className="space-y-1">
          <summary className="link w-fit py-1 text-xs">{t("andMore", { count: lines.length })}</summary>
          {listOf(lines.slice(limit))}
        </details>
      )}
    </div>
  );
}
