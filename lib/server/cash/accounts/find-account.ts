import type { Account as AccountRow } from "@/lib/server/generated/prisma/client";
import type { Position } from "@/lib/domain/cash/position";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { refusal } from "@/lib/domain/platform/refusal";
import type { Tx } from "@/lib/server/platform/database/client";

export type AccountRef = Pick<Account, "id" | "fundId" | "currency">;

/** An account of a fund already found for the asker. With no currency given: CNY, unless the fund has none. */
export async function findAccount(tx: Tx, fundId: string, currency?: Currency): Promise<Account> {
  const accounts = await tx.account.findMany({ where: { fundId, currency }, orderBy: { currency: "asc" } });
  const account = accounts.find((candidate) => candidate.currency === "CNY") ?? accounts[0];
  if (!account) throw refusal("NO_ACCOUNT", { currency: currency ?? "CNY" }, "currency");
  return account;
}

export type Account = Position & Pick<AccountRow, "id" | "fundId" | "name" | "number" | "bankName" | "entryCount">;
