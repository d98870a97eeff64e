"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { api } from "@/components/kit/api/client";
import type { Payee } from "@/lib/domain/platform/banks/payee";
import type { InstructionPage } from "@/lib/server/instructions/queries/list-instructions";

interface RecentPayeesProps {
  fundCode: string;
  currency: string;
  onPick: (payee: Payee) => void;
}

/** Only payees that money has really reached are offered, so that a draft's typing mistake cannot spread. */
export function RecentPayees({ fundCode, currency, onPick }: RecentPayeesProps): ReactNode {
  const t = useTranslations("instructionForm");
  const query = new URLSearchParams({ fund: fundCode, currency, status: "EXECUTED", limit: "100" }).toString();
  const [found, setFound] = useState<{ query: string; payees: Payee[] }>({ query: "", payees: [] });

  useEffect(() => {
    const superseded = new AbortController();
    api.get<InstructionPage>(`/instructions?${query}`, undefined, { signal: superseded.signal }).then(
      ({ items }) => {
        const payees = items.map(({ payee }) => payee);
        setFound({
          query,
          payees: payees.filter(
            (payee, index) => payees.findIndex(({ account }) => account === payee.account) === index,
          ),
        });
      },
      // Only a convenience: without it the payee is typed.
      () => undefined,
    );
    return () => superseded.abort();
  }, [query]);

  if (found.query !== query || found.payees.length === 0) return null;
  return (
    <select
      aria-label={t("recentPayees")}
      className="control -my-1 h-7 w-56 text-xs"
      value=""
      onChange={({ target }) => {
        const payee = found.payees.find(({ account }) => account === target.value);
        if (payee) onPick(payee);
      }}
    >
      <option value="">{t("recentPayees")}</option>
      {found.payees.map(({ name, account }) => (
        <option key={account} value={account}>
          {name} {account}
        </option>
      ))}
    </select>
  );
}
