import { createHash } from "node:crypto";
import { expect, it } from "vitest";
import { appendLeaf, leafHash, rootOf } from "./merkle";

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");
const sha256 = (...parts: Uint8Array[]) => createHash("sha256").update(Buffer.concat(parts)).digest();

/** The recursive definition in RFC 6962 §2.1. */
function treeHash(entries: Uint8Array[]): Uint8Array {
  if (entries.length === 0) return sha256();
  if (entries.length === 1) return sha256(Buffer.of(0), entries[0]!);
  const split = 2 ** Math.ceil(Math.log2(entries.length) - 1);
  return sha256(Buffer.of(1), treeHash(entries.slice(0, split)), treeHash(entries.slice(split)));
}

it("gives the root and the completed subtrees of the definition at every size", () => {
  const entries: Uint8Array[] = [];
  let frontier: Uint8Array[] = [];
  expect(hex(rootOf(frontier))).toBe(hex(treeHash([])));
  for (let size = 1; size <= 70; size++) {
    entries.push(Buffer.from(`entry ${size}`));
    const appended = appendLeaf(frontier, size - 1, leafHash(entries.at(-1)!));
    frontier = appended.frontier;
    const completed = [1, 2, 4, 8, 16, 32, 64].filter((width) => size % width === 0);
    expect(appended.nodes.map(hex)).toEqual(completed.map((width) => hex(treeHash(entries.slice(-width)))));
    expect(hex(rootOf(frontier))).toBe(hex(treeHash(entries)));
  }
});

it("refuses a frontier that does not fit the size", () => {
  const leaf = leafHash(Buffer.of());
  expect(() => appendLeaf([leaf], 3, leaf)).toThrow(RangeError);
});
