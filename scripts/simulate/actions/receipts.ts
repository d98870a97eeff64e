import { act, isIn, refresh, UNSENT } from "../attempts";
import { OK } from "../hufu";
import type { Debt, Payee } from "../truth/debts";
import { fen } from "../truth/money";
import type { Action, Attempt, Booking, Typed, World } from "../world";
import { book, postedFor, undoBooking } from "./bookings";
import { nameEntry } from "./expected";
import { onOne } from "./lifecycle";

// Money that is owed to a fund: how it comes, and how people tie it to the instruction that expects it.

export const remitterOf = ({ name, account, bankName }: Payee): NonNullable<Typed["remitter"]> => ({
  remitterName: name,
  remitterAccount: account,
  remitterBank: bankName,
});

/** Takes note of what a debtor will pay in, once, however many instructions expect it. */
export function claim(w: World, debt: Debt, { fundCode, toAccount, amount, remitter, withdrawal }: Typed): void {
  w.claims.set(debt, {
    account: w.bank.accountOf(toAccount ?? fundCode),
    amount: fen(amount) + fen(withdrawal?.interest ?? "0.00"),
    payer: remitter?.remitterName ?? "",
  });
}

export function payIn(w: World, debt: Debt, owed = w.claims.get(debt)): void {
  if (!owed || owed.movement) return;
  const { account, amount, payer: name } = owed;
  owed.movement = w.bank.move(account, { kind: "receipt", amount, counterparty: { name } });
  w.history.note(`${debt.name} comes as ${owed.movement.name}`, debt, owed.movement);
}

/** A deposit's bank acts on the released instruction. Any other debtor pays without knowing how far that has come. */
function mayCome(w: World, attempt: Attempt): boolean {
  const owed = w.claims.get(attempt.debt);
  if (!owed || owed.movement) return false;
  if (attempt.debt.kind === "withdrawal") return isIn(attempt, "PAYING");
  const chance = isIn(attempt, "PAYING") ? 1 : isIn(attempt, ...UNSENT) ? 0.15 : 0.4;
  return w.random.chance(attempt.view.payDate > w.clock.today() ? chance / 50 : chance);
}

/** The standing bookings of the money that an instruction expects. */
export function bookingsFor(w: World, { debt }: Attempt): Booking[] {
  const movement = w.claims.get(debt)?.movement;
  return movement ? postedFor(w, movement) : [];
}

export const awaitsNaming = (w: World, attempt: Attempt): boolean =>
  isIn(attempt, "PAYING") && bookingsFor(w, attempt).length > 0;

export async function nameReceipt(w: World, attempt: Attempt): Promise<string | null> {
  const [booking] = bookingsFor(w, attempt);
  if (!booking) return null;
  const outcome = await nameEntry(w, attempt, booking);
  await refresh(w, attempt);
  return outcome;
}

function isUnbooked(w: World, { debt }: Attempt): boolean {
  const movement = w.claims.get(debt)?.movement;
  return movement !== undefined && w.records(movement).size === 0;
}

/** One person's word must not do it, so here the refusal is the success. */
async function confirmAlone(w: World, attempt: Attempt): Promise<string> {
  const outcome = await act(w, attempt, w.anyClerk(), "confirm", { bankReference: `X${w.next()}` });
  return outcome === "RECEIPT_NEEDS_BOOKING" ? OK : outcome;
}

export const RECEIPT_ACTIONS: Action[] = [
  onOne("a debtor pays in", 16, mayCome, async (w, { debt }) => (payIn(w, debt), OK)),
  onOne("book an expected receipt", 14, isUnbooked, async (w, { debt }) => {
    const movement = w.claims.get(debt)?.movement;
    return movement ? book(w, movement) : null;
  }),
  onOne("name a receipt's entry", 10, awaitsNaming, nameReceipt),
  onOne(
    "reverse a receipt's booking",
    1.5,
    (w, attempt) => isIn(attempt, "EXECUTED") && bookingsFor(w, attempt).length > 0,
    async (w, attempt) => {
      const booking = w.random.any(bookingsFor(w, attempt));
      return booking ? undoBooking(w, booking) : null;
    },
  ),
  onOne(
    "a clerk cannot confirm a receipt",
    0.7,
    (w, attempt) => isIn(attempt, "PAYING") && w.claims.has(attempt.debt),
    confirmAlone,
  ),
];
