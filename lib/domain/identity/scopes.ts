import { type AccessRole, type Actor, CUSTODY_STAFF, hasRole, PARTIES } from "@/lib/domain/platform/actor";

/** A scope only narrows: a token never does more than its owner's roles allow. */
export const SCOPES = ["read", "instructions", "system", "bank", "operations", "all"] as const;
export type Scope = (typeof SCOPES)[number];

export const MAX_TOKEN_DAYS = 366;

interface Endpoint {
  method: string;
  path: string;
  roles: readonly AccessRole[] | "anyone" | "public";
}

const ADMINISTRATORS: readonly AccessRole[] = ["admin", "managerAdmin", "custodianAdmin", "operator"];

function narrowScopes({ method, path, roles }: Endpoint): Scope[] {
  const [, area = ""] = path.split("/");
  if (area === "bank") return ["bank"];
  if (area === "system-instructions") return ["system"];
  if (method === "GET" || area === "deadlines") return ["read"];
  if (area === "files") return ["instructions", "system", "operations"];
  if (["instructions", "imports", "templates", "papers"].includes(area)) return ["instructions"];
  const administers = typeof roles === "string" || roles.some((role) => ADMINISTRATORS.includes(role));
  return administers ? [] : ["operations"];
}

/** The scopes of which a token needs one. They follow from what a route is, so that none can be left without. */
export const scopesFor = (endpoint: Endpoint): Scope[] => [...narrowScopes(endpoint), "all"];

const ONLY_FOR: Partial<Record<Scope, readonly AccessRole[]>> = {
  instructions: PARTIES,
  operations: PARTIES,
  system: ["manager"],
  bank: CUSTODY_STAFF,
};

export function scopesOfUseTo(actor: Actor): Scope[] {
  return SCOPES.filter((scope) => !ONLY_FOR[scope] || hasRole(actor, ...ONLY_FOR[scope]));
}
