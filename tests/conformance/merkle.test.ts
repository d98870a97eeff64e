import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { provesConsistency, provesInclusion } from "@/lib/domain/platform/log/proofs";

const vectors = (name: string) =>
  readFileSync(`${process.env.PUBLIC_FILES}/merkle/${name}.jsonl`, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const [inclusion, consistency] = [vectors("inclusion"), vectors("consistency")];

const hash = (encoded: string | null) => Buffer.from(encoded ?? "", "base64");
const hashes = (proof: string[] | null) => (proof ?? []).map(hash);

it("has all the vectors", () => {
  expect(inclusion.length + consistency.length).toBe(196);
});

it.each(inclusion)("inclusion: $file", ({ treeSize, root, leafIdx, leafHash, proof, wantErr }) => {
  expect(provesInclusion({ size: treeSize, root: hash(root) }, leafIdx, hash(leafHash), hashes(proof))).toBe(!wantErr);
});

it.each(consistency)("consistency: $file", ({ size1, size2, root1, root2, proof, wantErr }) => {
  const [earlier, later] = [
    { size: size1, root: hash(root1) },
    { size: size2, root: hash(root2) },
  ];
  expect(provesConsistency(earlier, later, hashes(proof))).toBe(!wantErr);
});
