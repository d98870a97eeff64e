import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { reportMoneyFaults } from "@/lib/server/audit/integrity/report-money-faults";
import { auditor } from "../audit/evidence/support";
import { reread } from "../instructions/moves";
import { useDatabase } from "../support/database";
import { CREDIT_SOURCES, DEBIT_SOURCES, movementSources, type Source, type Truth } from "./sources";

const SOURCES = { debit: DEBIT_SOURCES, credit: CREDIT_SOURCES };
const ENDS_IN: Partial<Record<Source, string>> = {
  ...{ confirm: "EXECUTED", system: "EXECUTED", report: "EXECUTED" },
  ...{ bounce: "BOUNCED", bounceBlind: "BOUNCED" },
};
let amounts = 7000;

/** An account for each part, since every line that is left open slows all later matching. It must end sound. */
function useAccount() {
  const world = useDatabase();
  const desk = movementSources(world);
  async function isSound() {
    const fundId = world.cast.funds.DEMO01!;
    const { verdict, ofFund } = auditor(desk);
    expect(await checkIntegrity([fundId])).toEqual([]);
    expect(await reportMoneyFaults(fundId)).toEqual([]);
    expect(await verdict(await ofFund("DEMO01", "auditor"))).toBe("verified");
  }
  return { desk, isSound };
}

describe.each(["debit", "credit"] as const)("a %s is on the account once", (side) => {
  const { desk, isSound } = useAccount();
  const pairs = SOURCES[side].flatMap((first) => SOURCES[side].map((second) => [first, second] as const));
  let truths: Truth[];
  beforeAll(async () => {
    truths = await desk.happenAll(
      side,
      pairs.map(() => `${++amounts}.00`),
    );
  });

  it.each(pairs)("told by %s and then by %s", async (first, second) => {
    const truth = truths.pop()!;
    const once = (await desk.balance()) + desk.moved(truth);
    expect(await desk.sources[first](truth)).toBe("200");
    expect(await desk.balance()).toBe(once);
    expect(await desk.sources[second](truth)).not.toMatch(/^5/);
    expect(await desk.balance()).toBe(once);
    const status = ENDS_IN[second] ?? ENDS_IN[first];
    if (status) expect((await reread(desk, truth.instruction)).status).toBe(status);
  });

  it("all of which agrees with the log, verifies, and is taken for no fault", isSound);
});

describe("movements of one amount", () => {
  const { desk, isSound } = useAccount();

  it("each told several times in any order, are each booked once", async () => {
    const movement = fc.constantFrom("debit", "credit").chain((side) => {
      const tellings = fc.array(fc.tuple(fc.constantFrom<Source>(...SOURCES[side]), fc.nat(99)), {
        minLength: 2,
        maxLength: 3,
      });
      return fc.record({ side: fc.constant(side), tellings });
    });
    const property = fc.asyncProperty(fc.array(movement, { minLength: 3, maxLength: 3 }), async (movements) => {
      const amount = `${++amounts}.00`;
      const steps: { truth: Truth; source: Source; turn: number }[] = [];
      for (const { side, tellings } of movements) {
        const truth = await desk.happen(side, amount);
        steps.push(...tellings.map(([source, turn]) => ({ truth, source, turn })));
      }
      let expected = await desk.balance();
      const booked = new Set<Truth>();
      for (const { truth, source } of steps.sort((a, b) => a.turn - b.turn)) {
        const result = await desk.sources[source](truth);
        const now = await desk.balance();
        // A telling may come to nothing, as when a line is taken for its twin's, but never to a second entry.
        if (!booked.has(truth) && now !== expected) {
          expected += desk.moved(truth);
          booked.add(truth);
        }
        expect(now, `${source}: ${result}`).toBe(expected);
        if (ENDS_IN[source]) expect(booked.has(truth), `${source}: ${result}`).toBe(true);
      }
    });
    await fc.assert(property, { seed: 25, numRuns: 8, endOnFailure: true });
  });

  it("all of which agrees with the log, verifies, and is taken for no fault", isSound);
});
