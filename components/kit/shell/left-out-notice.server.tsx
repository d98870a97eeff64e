import type { ReactNode } from "react";
import { LeftOutAlert } from "@/components/kit/ui/left-out-alert";
import type { Actor } from "@/lib/domain/platform/actor";
import type { Asked } from "@/lib/domain/platform/period";
import { findLeftOut } from "@/lib/server/platform/access/left-out";

/** Above a list that an auditor's grants cut short, so that an empty one is not read as "there were none". */
export async function LeftOutNotice({ actor, asked }: { actor: Actor; asked: Asked }): Promise<ReactNode> {
  return <LeftOutAlert leftOut={await findLeftOut(actor, asked)} />;
}
