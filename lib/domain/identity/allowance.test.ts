import fc from "fast-check";
import { expect, test } from "vitest";
import { type Allowance, spend } from "./allowance";

test("a caller never gets more than its allowance, and is served once it has waited as told", () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 30 }),
    fc.array(fc.nat(3000), { size: "large" }),
    (rate, gaps) => {
      let allowance: Allowance | undefined;
      let [atMs, served] = [0, 0];
      for (const gap of gaps) {
        atMs += gap;
        const { after, waitSeconds } = spend(allowance, rate, atMs);
        allowance = after;
        if (waitSeconds === 0) served += 1;
        else expect(spend(after, rate, atMs + waitSeconds * 1000 + 1).waitSeconds).toBe(0);
      }
      expect(served).toBeLessThanOrEqual(rate + (atMs * rate) / 60_000 + 1e-6);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 50 });
});
