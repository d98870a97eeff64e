import type { Actor } from "@/lib/domain/people/actor";
import { findFund } from "@/lib/server/access/funds";
import { findInstruction } from "@/lib/server/access/instructions";

export const fundInPath = (actor: Actor, { code }: { code: string }): Promise<unknown> => findFund(actor, code);

export const instructionInPath = (actor: Actor, { id }: { id: string }): Promise<unknown> => findInstruction(actor, id);
