import fc from "fast-check";
import { expect, test } from "vitest";
import { leafHash, nodeHash } from "./merkle";
import { consistencySpans, inclusionSpans, provesConsistency, provesInclusion, type Span, subtreesOf } from "./proofs";

const leaf = (index: number) => leafHash(Uint8Array.of(index));

/** The definition in RFC 6962 §2.1. */
function rootOfSpan([start, end]: Span): Uint8Array {
  if (end - start === 1) return leaf(start);
  let half = 1;
  while (half * 2 < end - start) half *= 2;
  return nodeHash(rootOfSpan([start, start + half]), rootOfSpan([start + half, end]));
}

const tree = (size: number) => ({ size, root: rootOfSpan([0, size]) });
const places = fc.integer({ min: 1, max: 130 }).chain((size) => fc.tuple(fc.nat(size - 1), fc.constant(size)));

test("a leaf is proved at its place, and no other leaf is", () => {
  const property = fc.property(places, ([index, size]) => {
    const proof = inclusionSpans(index, size).map(rootOfSpan);
    expect(provesInclusion(tree(size), index, leaf(index), proof)).toBe(true);
    expect(provesInclusion(tree(size), index, leaf(index + 1), proof)).toBe(false);
  });
  fc.assert(property, { seed: 6962, numRuns: 60 });
});

test("a tree extends each of its earlier selves, and no other history", () => {
  const property = fc.property(places, ([index, size]) => {
    const proof = consistencySpans(index + 1, size).map(rootOfSpan);
    expect(provesConsistency(tree(index + 1), tree(size), proof)).toBe(true);
    expect(provesConsistency({ size: index + 1, root: rootOfSpan([1, index + 2]) }, tree(size), proof)).toBe(false);
  });
  fc.assert(property, { seed: 6962, numRuns: 60 });
});

test("a proof in a log of a million reads at most 40 stored nodes", () => {
  const property = fc.property(fc.nat(999_999), (index) => {
    expect(inclusionSpans(index, 1_000_000).flatMap(subtreesOf).length).toBeLessThanOrEqual(40);
    expect(consistencySpans(index + 1, 1_000_000).flatMap(subtreesOf).length).toBeLessThanOrEqual(40);
  });
  fc.assert(property, { seed: 6962 });
});
