import type { Actor } from "@/lib/domain/platform/actor";
import { isRefusal, type Refusal } from "@/lib/domain/platform/refusal";
import type { Bytes } from "@/lib/formats/evidence/read-members";
import { NAMES } from "@/lib/formats/package/manifest";
import { attachmentNamer } from "@/lib/formats/package/names";
import type { Locale } from "@/lib/i18n/types";
import { exportInstruction } from "@/lib/server/audit/evidence/export-instruction";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";
import { findFile } from "@/lib/server/platform/files/find-file";
import { givingWay } from "@/lib/server/platform/give-way";

export type PartKind = "form" | "receipt" | "attachment" | "scan" | "evidence";

/** One file of an instruction's folder, or why it is not there. */
export type Part = { kind: PartKind; name: string; givenName?: string } & ({ bytes: Bytes } | { refusal: Refusal });

/** A refusal leaves one thing out, and the index says why. Any other failure breaks off the whole package. */
export async function unlessRefused<Made extends object>(
  make: () => Promise<Made>,
): Promise<Made | { refusal: Refusal }> {
  try {
    return await givingWay(make);
  } catch (error) {
    if (isRefusal(error) && error.kind !== "unavailable") return { refusal: error };
    throw error;
  }
}

/** Each is made when the last has been sent, and by the same checks as its own download. */
export async function* partsOf(actor: Actor, instruction: InstructionView, locale: Locale): AsyncGenerator<Part> {
  const { id, content, executedAt } = instruction;
  const { printDocument } = await import("@/lib/server/exchange/documents/print-document");
  const print = (kind: "instruction" | "receipt"): ReturnType<typeof unlessRefused<{ bytes: Bytes }>> =>
    unlessRefused(async () => ({ bytes: [(await printDocument(actor, kind, id, locale)).bytes] }));

  yield { kind: "form", name: NAMES.form, ...(await print("instruction")) };
  if (executedAt) yield { kind: "receipt", name: NAMES.receipt, ...(await print("receipt")) };
  const evidence = await unlessRefused(() => exportInstruction(actor, id, {}));
  yield { ...evidence, kind: "evidence", name: NAMES.evidence };

  const nameFor = attachmentNamer();
  const files = [
    ...content.attachments.map((file) => ({ ...file, kind: "attachment" as const })),
    ...("scans" in evidence ? evidence.scans : []).map((file) => ({ ...file, kind: "scan" as const })),
  ];
  for (const { kind, name, sha256 } of files) {
    const found = await unlessRefused(async () => ({ bytes: [(await findFile(actor, sha256)).bytes] }));
    yield { kind, name: nameFor(name), givenName: name, ...found };
  }
}
