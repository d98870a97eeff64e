import { nodeHash } from "./merkle";

/* RFC 6962 §2.1.1 and §2.1.2. Sizes may pass 2³¹, so nothing here shifts bits. */

const HASH_BYTES = 32;

/** The leaves from `start` up to, and not including, `end`. A proof is the roots of some of these, in order. */
export type Span = readonly [start: number, end: number];

/** A perfect subtree, by the leaf that completes it. */
interface Subtree {
  lastLeaf: number;
  height: number;
}

export const sameHash = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, index) => byte === b[index]);

const heightWithin = (leaves: number): number => leaves.toString(2).length - 1;

/** Where a tree divides: after the largest power of two that is smaller than it. */
const middleOf = (start: number, end: number): number => start + 2 ** heightWithin(end - start - 1);

/** The perfect subtrees that make up a span of a proof, or a whole tree, largest first. */
export function subtreesOf([start, end]: Span): Subtree[] {
  if (start >= end) return [];
  const height = heightWithin(end - start);
  const next = start + 2 ** height;
  return [{ lastLeaf: next - 1, height }, ...subtreesOf([next, end])];
}

/** Goes down from the root towards a leaf. Gives the siblings passed, lowest first, and the span where it stopped. */
function descend(size: number, leaf: number, arrived: (span: Span) => boolean): { siblings: Span[]; reached: Span } {
  const siblings: Span[] = [];
  let reached: Span = [0, size];
  while (!arrived(reached)) {
    const [start, end]: Span = reached;
    const middle = middleOf(start, end);
    siblings.unshift(leaf < middle ? [middle, end] : [start, middle]);
    reached = leaf < middle ? [start, middle] : [middle, end];
  }
  return { siblings, reached };
}

export const inclusionSpans = (index: number, size: number): Span[] =>
  descend(size, index, ([start, end]) => end - start <= 1).siblings;

/** For `0 < earlier <= size`. An earlier tree that is itself a subtree is left out: its root is known already. */
export function consistencySpans(earlier: number, size: number): Span[] {
  const { siblings, reached } = descend(size, earlier - 1, ([, end]) => end === earlier);
  return reached[0] === 0 ? siblings : [reached, ...siblings];
}

export interface TreeHead {
  size: number;
  root: Uint8Array;
}

const fits = (proof: readonly Uint8Array[], spans: Span[]): boolean =>
  proof.length === spans.length && proof.every((hash) => hash.length === HASH_BYTES);

export function provesInclusion(
  { size, root }: TreeHead,
  index: number,
  leaf: Uint8Array,
  proof: readonly Uint8Array[],
): boolean {
  if (index < 0 || index >= size || leaf.length !== HASH_BYTES) return false;
  const spans = inclusionSpans(index, size);
  if (!fits(proof, spans)) return false;
  const climb = (hash: Uint8Array, sibling: Uint8Array, step: number): Uint8Array =>
    (spans[step]?.[0] ?? 0) > index ? nodeHash(hash, sibling) : nodeHash(sibling, hash);
  return sameHash(proof.reduce(climb, leaf), root);
}

/** Whether `later` holds all of `earlier`, unchanged. An empty tree proves nothing, and is refused. */
export function provesConsistency(earlier: TreeHead, later: TreeHead, proof: readonly Uint8Array[]): boolean {
  if (earlier.size < 1 || earlier.size > later.size) return false;
  const spans = consistencySpans(earlier.size, later.size);
  if (!fits(proof, spans)) return false;
  let [before, after] = [earlier.root, earlier.root];
  for (const [step, hash] of proof.entries()) {
    const end = spans[step]?.[1] ?? 0;
    if (end === earlier.size) [before, after] = [hash, hash];
    else if (end > earlier.size) after = nodeHash(after, hash);
    else [before, after] = [nodeHash(hash, before), nodeHash(hash, after)];
  }
  return sameHash(before, earlier.root) && sameHash(after, later.root);
}
