import { evolve } from "@/lib/domain/instructions/evolve";
import { channelOf } from "@/lib/domain/platform/instruction-types";
import { linkFiles } from "@/lib/server/platform/files/link-files";
import type { Write } from "@/lib/server/platform/write";
import { assignIdentities, requireReplaceable } from "./assign-identities";
import { firstEvent, type NewInstruction, withFunds } from "./first-event";
import { recordEvent } from "./record-event";
import { INSERT_INSTRUCTIONS, rowOf } from "./rows";
import { type InstructionView, viewOf } from "./view";

/** The one way that instructions come to exist, inside a write that holds their funds' locks. All or none. */
export async function addInstructions(w: Write, items: NewInstruction[]): Promise<InstructionView[]> {
  await w.flush();
  const wanted = (await withFunds(w, items)).map((item) => ({ ...item, channel: channelOf(item.origin) }));
  await requireReplaceable(w, wanted);
  const views: InstructionView[] = [];
  for (const item of await assignIdentities(w, wanted)) {
    const event = await firstEvent(w, item);
    const instruction = evolve(null, event);
    const hashes = instruction.content.attachments.map(({ sha256 }) => sha256);
    if (hashes.length > 0) await linkFiles(w, hashes, { kind: "instruction", id: item.id }, "attachments");
    w.stage(INSERT_INSTRUCTIONS, rowOf(instruction, item.fund));
    recordEvent(w, item.fund, instruction, event);
    views.push(viewOf(instruction, item.fund));
  }
  return views;
}

export async function addInstruction(w: Write, item: NewInstruction): Promise<InstructionView> {
  const [view] = await addInstructions(w, [item]);
  if (!view) throw new Error("An instruction was added and not returned");
  return view;
}
