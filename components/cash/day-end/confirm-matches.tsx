"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { firstPairsOf, sentOf, signingOf } from "@/components/cash/statements/line-actions";
import { useSubmit } from "@/components/kit/api";
import { useListQuery } from "@/components/kit/files/use-list-query";
import { useSigner } from "@/components/kit/signing";
import { Button, Code, Table, toast } from "@/components/kit/ui";
import { keyIn } from "@/lib/domain/cash/naming";
import type { AccountMatches } from "@/lib/server/cash/day-end/list-matches";
import { AccountsDialog } from "./accounts-dialog";
import { AccountCell } from "./board-cells";
import type { AccountResult } from "./refused-accounts";

type Result = AccountResult & Record<"confirmed" | "awaiting", number>;

function MatchesDialog({
  date,
  accounts,
  onClose,
}: {
  date: string;
  accounts: AccountMatches[];
  onClose: () => void;
}): ReactNode {
  const t = useTranslations();
  const signer = useSigner();
  const rows = accounts.flatMap((account) => firstPairsOf(account.lines).map((pair) => ({ ...pair, account })));
  const title = t("dayEnd.matches.title", { count: rows.length });

  async function itemOf({ place, lines }: AccountMatches): Promise<object> {
    const pairs = firstPairsOf(lines);
    const body = { ...keyIn(place), pairs: sentOf(pairs) };
    const signature = await signer.sign({ ...signingOf(place, pairs), body, summary: <p>{title}</p> });
    return { code: place.fundCode, date, ...body, signature };
  }

  function success(results: Result[]): string {
    const sum = (key: "confirmed" | "awaiting"): number => results.reduce((total, result) => total + result[key], 0);
    const counts = { confirmed: sum("confirmed"), awaiting: sum("awaiting") };
    return t(counts.awaiting > 0 ? "statements.confirmedSome" : "statements.confirmed", counts);
  }

  return (
    <AccountsDialog
      {...{ title, accounts, itemOf, success, onClose }}
      description={t("statements.confirmHint")}
      submitLabel={t("ui.signAndSubmit")}
      path="/day-end/matches"
    >
      <Table
        label={t("statements.proposed")}
        rows={rows}
        rowKey={({ line }) => line.id}
        empty={t("dayEnd.matches.none")}
        columns={[
          { header: t("dayEnd.account"), cell: ({ account }) => <AccountCell row={account} /> },
          {
            header: t("statements.lines"),
            className: "wrap-anywhere max-sm:col-span-2",
            cell: ({ line }) => <Code>{line.bookAs}</Code>,
            sub: ({ line }) => [line.date, line.counterparty, line.memo].filter(Boolean).join(" · "),
          },
          {
            header: t("common.amount"),
            amount: ({ line, account }) => ({ signed: true, value: line.amount, currency: account.currency }),
          },
          {
            header: t("statements.whichIsIt"),
            className: "wrap-anywhere max-sm:col-span-2",
            cell: ({ candidate }) => candidate.label,
            sub: ({ candidate }) => t(`statements.candidates.${candidate.kind}`),
          },
        ]}
      />
    </AccountsDialog>
  );
}

/** Confirms, account by account, the lines that can only be one payment or expected item. They are sought when asked for. */
export function ConfirmMatches({ date, isOffered }: { date: string; isOffered: boolean }): ReactNode {
  const t = useTranslations("dayEnd.matches");
  const query = useListQuery({ date });
  const { submit, pending } = useSubmit();
  const [accounts, setAccounts] = useState<AccountMatches[] | null>(null);

  function seek(): void {
    void submit((api) => api.get<{ items: AccountMatches[] }>(`/day-end/matches?${query}`), {
      refresh: false,
      onDone: ({ items }) => setAccounts(items),
      onProblem: ({ detail }) => toast(detail, "danger"),
    });
  }

  return (
    <>
      {isOffered && (
        <Button pending={pending} onClick={seek}>
          {t("start")}
        </Button>
      )}
      {accounts && <MatchesDialog date={date} accounts={accounts} onClose={() => setAccounts(null)} />}
    </>
  );
}
