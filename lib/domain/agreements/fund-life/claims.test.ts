import { expect, test } from "vitest";
import { type Claim, standingsOfClaims } from "./claims";

const claim = (rank: Claim["rank"], account: string, amount?: string): Claim => ({
  ...{ rank, payee: rank, account, currency: "CNY" },
  amount,
});

test("what an account is paid goes to its claims in their legal order, and the rest to the holders", () => {
  const claims = [claim("holders", "1"), claim("debts", "1", "3"), claim("tax", "2", "5"), claim("costs", "1", "2")];
  const paid = (...amounts: string[]) =>
    standingsOfClaims(
      claims,
      amounts.map((amount) => ({ account: "1", currency: "CNY", amount })),
    ).map((standing) => `${standing.claim.rank} ${standing.paid}`);
  expect(paid("250")).toEqual(["costs 200", "tax 0", "debts 50", "holders 0"]);
  expect(paid("250", "1000")).toEqual(["costs 200", "tax 0", "debts 300", "holders 750"]);
});

test("a payment in another currency settles nothing", () => {
  const [standing] = standingsOfClaims([claim("tax", "1", "5")], [{ account: "1", currency: "USD", amount: "500" }]);
  expect(standing?.paid).toBe(0n);
});
