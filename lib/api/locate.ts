import type { Actor } from "@/lib/domain/platform/actor";
import { findFund } from "@/lib/server/platform/access/funds";
import { findInstruction } from "@/lib/server/platform/access/instructions";

export const fundInPath = (actor: Actor, { code }: { code: string }): Promise<unknown> => findFund(actor, code);

export const instructionInPath = (actor: Actor, { id }: { id: string }): Promise<unknown> => findInstruction(actor, id);
