import fc from "fast-check";
import { expect, test } from "vitest";
import { PRESET_IDS, PRESETS, type PresetId } from "@/lib/domain/agreements/terms/presets";
import { fen, yuan } from "@/lib/domain/platform/money/money";
import { compensationFor, type ErrorFacts, shareRecovery } from "./compensation";
import { mainPocketOf } from "./side-pocket";

function shared(id: PresetId, facts: Partial<ErrorFacts>) {
  const { fees, duties } = PRESETS[id];
  const rateOf = (wanted: string) => fees.items.find(({ type }) => type === wanted)!.annualRate;
  return compensationFor(duties.valuation, {
    ...{ cause: "calculation", custodianAgreed: true, custodianWrong: true, fundLoss: 3500n, holderLoss: 0n },
    ...{ rates: { manager: rateOf("MANAGEMENT_FEE"), custodian: rateOf("CUSTODY_FEE") }, ...facts },
  });
}

test.each<[PresetId, Partial<ErrorFacts>, bigint, bigint, bigint]>([
  ["icbc-hybrid", {}, 3000n, 500n, 3500n],
  ["icbc-hybrid", { custodianAgreed: false }, 3500n, 0n, 3500n],
  ["icbc-hybrid", { cause: "custodianData" }, 0n, 3500n, 3500n],
  ["cmb-qdii", {}, 2800n, 700n, 3500n],
  ["abc-fof", { custodianAgreed: false, custodianPercent: "20" }, 2800n, 700n, 2800n],
  ["cmb-fof", { custodianAgreed: false }, 3500n, 0n, 3500n],
  ["boc-hybrid", { custodianAgreed: false, custodianWrong: false }, 3500n, 0n, 3500n],
  ["boc-hybrid", { custodianAgreed: false, custodianPercent: "10" }, 3150n, 350n, 3150n],
  ["boc-hybrid", { cause: "outside" }, 0n, 0n, 0n],
])("%s shares a loss, given %o", (id, facts, manager, custodian, paidByManager) => {
  expect(shared(id, facts)).toMatchObject({ bears: { manager, custodian }, paysFund: { manager: paidByManager } });
});

test("a share of fault is asked for only where the terms leave it open", () => {
  for (const custodianPercent of [undefined, "101"])
    expect(() => shared("abc-fof", { custodianPercent })).toThrow("ERROR_SHARE_NEEDED");
  expect(() => shared("icbc-hybrid", { custodianPercent: "5" })).toThrow("ERROR_SHARE_IS_SET");
});

const money = fc.bigInt(1n, 10n ** 14n);
const SEEDED = { seed: 20 };

test("no fen is lost in sharing a loss, and recovering all of it in parts repays each side exactly", () => {
  const ids = fc.constantFrom(...PRESET_IDS);
  const property = fc.property(
    ids,
    money,
    money,
    fc.integer({ min: 0, max: 100 }),
    (id, fundLoss, holderLoss, share) => {
      const custodianPercent = PRESETS[id].duties.valuation.sharedBy === "fault" ? String(share) : undefined;
      const { bears, paysFund } = shared(id, { fundLoss, holderLoss, custodianPercent });
      expect(bears.manager + bears.custodian).toBe(fundLoss + holderLoss);
      expect(paysFund.manager + paysFund.custodian).toBe(fundLoss);
      const [first, second] = [shareRecovery(bears, 0n, holderLoss), shareRecovery(bears, holderLoss, fundLoss)];
      expect({ manager: first.manager + second.manager, custodian: first.custodian + second.custodian }).toEqual(bears);
      expect([first, second, paysFund].flatMap(Object.values).filter((part) => part < 0n)).toEqual([]);
    },
  );
  fc.assert(property, SEEDED);
});

test("a side pocket comes off the classes to the fen, and takes none below nothing", () => {
  const property = fc.property(fc.array(money, { minLength: 1, maxLength: 4 }), money, (sizes, pocketed) => {
    const figures = sizes.map((size) => ({ shareClass: null, netAssets: yuan(size), units: "1.00", excluded: {} }));
    const left = mainPocketOf(figures, pocketed).map(({ netAssets }) => fen(netAssets));
    const [whole = 0n, main] = [sizes, left].map((all) => all.reduce((sum, one) => sum + one));
    expect(main).toBe(whole > pocketed ? whole - pocketed : 0n);
    expect(left.filter((one, at) => one < 0n || one > sizes[at]!)).toEqual([]);
  });
  fc.assert(property, SEEDED);
});
