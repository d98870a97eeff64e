import { yuan } from "@/lib/domain/platform/money/money";
import { ALL_INVESTMENTS } from "./account-code";
import type { Basis } from "./find-columns";
import type { Account } from "./read-accounts";

/** What a row holds of an investment. The row for its cost is the `principal`, and holds its whole market value. */
export type Component = "principal" | "gain" | "interest" | "premium" | "offset";

export interface Node extends Account {
  component: Component;
  /** The names of the accounts that it lies in, from the top, and its own unless it is a security. */
  path: string[];
  children: Node[];
}

const COMPONENT_NAMES: [Component, RegExp][] = [
  ["offset", /冲销|冲抵|抵销|抵消/],
  ["gain", /估值增值|估增|公允价值变动$/],
  ["interest", /应计利息|应收利息/],
  ["premium", /溢折价|折溢价|利息调整|减值准备/],
];
const DEBT = /^11(?:03|04|1[2-4])$/;

function componentOf({ levels, name, isPart }: Account, parent?: Node): Component {
  if (parent && parent.component !== "principal") return parent.component;
  const named = isPart ? undefined : COMPONENT_NAMES.find(([, pattern]) => pattern.test(name))?.[0];
  const [account = ""] = levels;
  if (named && levels.length > 1) return named;
  // A level's name says more than its number, which firms choose.
  if (parent?.levels.length === levels.length || /成本|本金/.test(name)) return "principal";
  const number = levels[account === ALL_INVESTMENTS ? 3 : 2];
  if (number === "99" && /^(?:11|31)/.test(account)) return "gain";
  return (DEBT.test(account) && { "02": "premium" as const, "03": "interest" as const }[number ?? ""]) || "principal";
}

/** The top accounts. Each row lies under the nearest account above it in the chart, whatever the order of the rows. */
export function treeOf(accounts: Account[]): Node[] {
  const [roots, byCode] = [[] as Node[], new Map<string, Node>()];
  const depthOf = ({ levels, security }: Account): number => levels.length + (security ? 0.5 : 0);
  for (const account of accounts.toSorted((a, b) => depthOf(a) - depthOf(b))) {
    const { levels, security, name, row } = account;
    const [code, lineage] = [levels.join("."), levels.map((_, at) => byCode.get(levels.slice(0, at + 1).join(".")))];
    const parent = lineage.findLast(Boolean);
    if (!security && byCode.has(code)) {
      row.refuse("code", "ACCOUNT_REPEATED", { line: parent?.row.line ?? 0 });
      continue;
    }
    const path = [...(parent?.path ?? []), ...(security ? [] : [name])];
    const node: Node = { ...account, path, component: componentOf(account, parent), children: [] };
    if (!security) byCode.set(code, node);
    (parent?.children ?? roots).push(node);
  }
  return roots;
}

export const sumOf = (nodes: Pick<Account, "value">[]): bigint => nodes.reduce((sum, { value }) => sum + value, 0n);

/** Components that may only repeat what the principal's row holds, the likeliest first. */
const REPEATS: Component[][] = [
  ["gain"],
  ["gain", "premium"],
  ["gain", "interest"],
  ["gain", "premium", "interest"],
  [],
];

/** The lowest rows that make up an account, each counted once. An account that its rows do not add up to is refused. */
export function leavesOf(node: Node, basis: Basis): Node[] {
  const { children, component, value, row } = node;
  if (children.length === 0 || (component !== "principal" && children.every((child) => child.value === 0n)))
    return [node];
  const readings = REPEATS.map((repeats) =>
    children.filter((child) => child.component === component || !repeats.includes(child.component)),
  );
  const agreed = readings.find((counted) => sumOf(counted) === value);
  const counted = new Set(agreed ?? readings[0]);
  if (!agreed) row.refuse(basis, "ACCOUNT_SUM_DIFFERS", { stated: yuan(value), sum: yuan(sumOf([...counted])) });
  return children.flatMap((child) => {
    const leaves = leavesOf(child, basis);
    return counted.has(child) ? leaves : [];
  });
}
