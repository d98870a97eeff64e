import type { Actor } from "@/lib/domain/platform/actor";
import { findFund } from "@/lib/server/platform/access/funds";
import { findInstruction } from "@/lib/server/platform/access/instructions";

type Locate = (actor: Actor, params: Record<string, string>) => Promise<unknown>;

/** Finds the record that a path's `{id}` names. */
export const byId =
  (find: (actor: Actor, id: string) => Promise<unknown>) =>
  (actor: Actor, { id }: { id: string }): Promise<unknown> =>
    find(actor, id);

export const fundInPath: Locate = (actor, { code }) => findFund(actor, code);

/** Whatever is under a fund's or an instruction's path is hidden with it, and no route has to say so. */
export function ownerInPath(path: string): Locate | undefined {
  if (path.includes("/funds/{code}/")) return fundInPath;
  return path.startsWith("/instructions/{id}/") ? (actor, { id = "" }) => findInstruction(actor, id) : undefined;
}
