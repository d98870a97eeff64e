import type { Scope } from "@/lib/domain/identity/scopes";
import { issueToken } from "@/lib/server/identity/tokens/issue-token";
import type { Scene } from "../../scene";

const SAMPLES: [username: string, name: string, scopes: Scope[]][] = [
  ["maker", "示例估值系统", ["read", "instructions"]],
  ["clerk", "示例支付系统", ["bank"]],
];

/** Tokens as programs would hold them, beside the demo's own, which may do everything. */
export const tokens: Scene = ({ stage, at }) =>
  SAMPLES.map(([username, name, scopes]) => [
    at(-10, "10:20"),
    async () => issueToken(await stage.caller(username), { name, scopes, lifeDays: 90 }),
  ]);
