"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { api } from "@/components/kit/api/client";
import { Combobox } from "@/components/kit/ui/picker/combobox";
import type { ListItem } from "@/lib/domain/agreements/lists/entry";
import type { Payee } from "@/lib/domain/platform/banks/payee";
import type { PayeeOffer } from "@/lib/server/agreements/lists/offer-payees";

interface SavedPayeesProps {
  fundCode: string;
  type: string;
  currency: string;
  /** What is in the name box, which the notified account must not overwrite. */
  typedName: string;
  onPick: (payee: Payee) => void;
}

function useOffer(path: string | null): PayeeOffer | null {
  const [found, setFound] = useState<{ path: string; offer: PayeeOffer } | null>(null);
  useEffect(() => {
    if (!path) return undefined;
    const superseded = new AbortController();
    api.get<PayeeOffer>(path, undefined, { signal: superseded.signal }).then(
      (offer) => setFound({ path, offer }),
      // Only a convenience: the checks compare whatever is typed.
      () => undefined,
    );
    return () => superseded.abort();
  }, [path]);
  return found?.path === path ? found.offer : null;
}

/** Offers the notified account for this type of instruction, then the approved payees. */
export function SavedPayees({ fundCode, type, currency, typedName, onPick }: SavedPayeesProps): ReactNode {
  const t = useTranslations("lists");
  const pathOf = (query: Record<string, string>): string =>
    `/funds/${encodeURIComponent(fundCode)}/payees?${new URLSearchParams(query)}`;
  const whole = useOffer(pathOf(type ? { type } : {}));
  const [search, setSearch] = useState("");
  const narrowed = useOffer(whole?.more && search.trim() ? pathOf({ q: search }) : null);
  const payable = (items: ListItem[]): ListItem[] =>
    items.filter((item) => item[currency === "CNY" ? "bankCode" : "bic"]);
  const groups = {
    ACCOUNT: payable(whole?.notified ? [whole.notified] : []),
    PAYEE: payable((narrowed ?? whole)?.book ?? []),
  };
  const offered = [...groups.ACCOUNT, ...groups.PAYEE];

  function pick(index: number): void {
    const { name, account = "", bankName = "", bankCode, bic } = offered[index] ?? {};
    if (name) onPick({ name, account, bankName, bankCode, bic });
  }

  // The notified account is filled in, unless a person has typed another name. It goes again with its type or fund.
  const filled = useRef("");
  const notified = whole && (groups.ACCOUNT[0]?.name ?? "");
  const fill = useEffectEvent((name: string) => {
    if (typedName !== filled.current) return;
    if (name) pick(0);
    else if (typedName) onPick({ name: "", account: "", bankName: "" });
    filled.current = name;
  });
  useEffect(() => {
    if (notified !== null) fill(notified);
  }, [notified, whole]);
  if (offered.length === 0 && !whole?.more) return null;

  const options = offered.map(({ name, account }, index) => ({
    value: String(index),
    label: `${name} ${account}`,
    group: t(`kinds.${index < groups.ACCOUNT.length ? "ACCOUNT" : "PAYEE"}`),
  }));
  return (
    <Combobox
      aria-label={t("pick")}
      placeholder={t("pick")}
      className="-my-1 h-7 w-52 text-xs xl:w-56"
      value=""
      options={options}
      onSearch={setSearch}
      onChange={(index) => pick(Number(index))}
      footer={(narrowed ?? whole)?.more && t("pickMore")}
    />
  );
}
