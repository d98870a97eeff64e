import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type Candidate, matchLines, type OpenLine } from "./match";
import { newLines, withBookingReferences } from "./overlap";
import { checkRunningBalance } from "./statement";

const BLANK = { time: null, balance: null, reference: null, counterparty: null, counterpartyAccount: null, memo: null };
const line = (id: string, changes: Partial<OpenLine> = {}): OpenLine => ({
  ...{ ...BLANK, id, bookAs: id, explanation: null, date: "2026-03-03", amount: -100n },
  ...changes,
});
const candidate = (kind: Candidate["kind"], id: string, changes: Partial<Candidate> = {}): Candidate => ({
  ...{ kind, id, label: id, date: "2026-03-03", amount: -100n },
  ...changes,
});
const matches = (lines: OpenLine[], candidates: Candidate[]) =>
  Object.fromEntries([...matchLines(lines, candidates)].map(([id, { match }]) => [id, match?.id ?? null]));

describe("matching", () => {
  it("takes an entry before a payment, unless the line names the payment", () => {
    const rivals = [candidate("payment", "p", { number: "ZL-7" }), candidate("entry", "e")];
    expect(matches([line("a")], rivals)).toEqual({ a: "e" });
    expect(matches([line("a", { memo: "指令ZL-7划款" })], rivals)).toEqual({ a: "p" });
    expect(matches([line("a", { memo: "指令ZL-77划款" })], rivals)).toEqual({ a: "e" });
  });

  it("never chooses between two, on either side", () => {
    expect(matches([line("a")], [candidate("payment", "p"), candidate("expected", "x")])).toEqual({ a: null });
    expect(matches([line("a"), line("b")], [candidate("payment", "p")])).toEqual({ a: null, b: null });
  });

  it("tells twins apart by the payee's account, and takes no payment to another", () => {
    const [p, q] = ["111", "222"].map((id) => candidate("payment", id, { counterpartyAccount: id }));
    const [a, b] = ["222", "111"].map((id) => line(`to${id}`, { counterpartyAccount: id }));
    expect(matches([a!, b!], [p!, q!])).toEqual({ to111: "111", to222: "222" });
    expect(matches([a!], [p!])).toEqual({ to222: null });
  });

  it("moves no money for a line that may be yesterday's entry, or that precedes the release", () => {
    const yesterday = candidate("entry", "e", { date: "2026-03-02" });
    expect(matches([line("a")], [yesterday, candidate("expected", "x")])).toEqual({ a: null });
    expect(matches([line("a", { date: "2026-03-02" })], [candidate("payment", "p")])).toEqual({ a: null });
  });

  it("does not take the day's record for the line while an earlier payment is still out", () => {
    const earlier = candidate("payment", "p", { date: "2026-02-26" });
    expect(matches([line("a")], [earlier, candidate("payment", "q")])).toEqual({ a: null });
    expect(matches([line("a")], [earlier, candidate("expected", "x")])).toEqual({ a: null });
    const dueLater = candidate("expected", "x", { date: "2026-03-05" });
    expect(matches([line("a")], [dueLater, candidate("payment", "q")])).toEqual({ a: null });
    expect(matches([line("a")], [dueLater, candidate("expected", "y")])).toEqual({ a: "y" });
  });

  it("pairs equal payments of several days when each day has its line", () => {
    const days = ["2026-03-02", "2026-03-03", "2026-03-04", "2026-03-05"];
    const lines = days.map((date) => line(date, { date }));
    const payments = days.map((date) => candidate("payment", date, { date }));
    expect(Object.values(matches(lines, payments))).toEqual(days);
    expect(Object.values(matches(lines.slice(1), payments))).toEqual([null, null, null]);
  });

  it("uses a record once, and gives the same answer in any order", () => {
    const marks = fc.record({
      amount: fc.constantFrom(1n, 2n),
      date: fc.constantFrom("2026-03-02", "2026-03-03"),
      counterpartyAccount: fc.constantFrom(null, "1", "2"),
    });
    const kinds = fc.constantFrom("entry" as const, "payment" as const, "expected" as const);
    const property = fc.property(fc.array(marks), fc.array(fc.tuple(kinds, marks)), (ofLines, ofRivals) => {
      const lines = ofLines.map((changes, index) => line(`l${index}`, changes));
      const rivals = ofRivals.map(([kind, changes], index) => candidate(kind, `c${index}`, changes));
      const taken = Object.values(matches(lines, rivals)).filter(Boolean);
      expect(new Set(taken).size).toBe(taken.length);
      expect(matches(lines.toReversed(), rivals.toReversed())).toEqual(matches(lines, rivals));
    });
    fc.assert(property, { seed: 6 });
  });
});

describe("overlapping statements", () => {
  it("add up to each line once, twins included, however they are cut and numbered", () => {
    const cuts = fc.array(fc.tuple(fc.nat(12), fc.nat(12), fc.constantFrom("A", "B", null)));
    const property = fc.property(fc.array(fc.constantFrom(100n, 200n), { maxLength: 12 }), cuts, (amounts, files) => {
      let balance = 0n;
      const all = amounts.map((amount, index) => line(`${index}`, { amount, balance: (balance += amount) }));
      const known: OpenLine[] = [];
      for (const [from, to, series] of [...files, [0, 12, "A"] as const]) {
        const file = all.slice(from, to).map((item) => ({ ...item, reference: series && series + item.id }));
        known.push(...newLines(file, known));
      }
      expect(known.map(({ id }) => id).sort()).toEqual(all.map(({ id }) => id).sort());
    });
    fc.assert(property, { seed: 6 });
  });

  it("count bare twins, and give a voucher number that comes round again a reference of its own", () => {
    expect(newLines([line("a"), line("b")], [line("known")])).toHaveLength(1);
    const lines = [line("a", { reference: "1001" }), line("b", { reference: "1002" }), line("c")];
    const named = withBookingReferences(lines, [{ bookAs: "1001", amount: -100n }], ({ id }) => id);
    expect(named.map(({ bookAs }) => bookAs)).toEqual(["1001/a", "1002", "c"]);
  });
});

it("a day's closing balance is left unknown where its lines add up in either order", () => {
  const lines = [line("a", { amount: 100n, balance: 200n }), line("b", { balance: 100n })];
  expect(checkRunningBalance(lines)).toEqual({ ok: true, entries: lines, closings: {} });
  const timed = lines.map((item, index) => ({ ...item, time: `1${index}:00` }));
  expect(checkRunningBalance(timed.toReversed())).toMatchObject({ closings: { "2026-03-03": 100n } });
});
