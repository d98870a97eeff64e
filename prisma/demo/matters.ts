import { randomUUID } from "node:crypto";
import type { MatterContent, MatterDraft } from "@/lib/domain/agreements/matters/matter";
import type { Decision } from "@/lib/domain/platform/proposal";
import { matterProposals } from "@/lib/server/agreements/matters/matter-proposals";
import { decideProposal } from "@/lib/server/platform/proposals/decide";
import { previewProposal, propose } from "@/lib/server/platform/proposals/propose";
import type { Stage } from "./stage";

type Draft = Omit<MatterDraft, "id">;

export async function proposeMatter(
  stage: Stage,
  username: string,
  code: string,
  given: Draft,
): Promise<MatterContent> {
  const [caller, draft] = [await stage.caller(username), { id: randomUUID(), ...given }];
  const { content } = await previewProposal(matterProposals, caller.actor, draft, { code });
  await propose(matterProposals, caller, await stage.signed(username, "matter.propose", content, draft), { code });
  return content;
}

/** `body` has a confirmation's `remarks`, or the `reason` for anything else. */
export async function decideMatter(
  stage: Stage,
  username: string,
  content: MatterContent,
  decision: Decision = "confirm",
  body: object = {},
): Promise<void> {
  const sent = await stage.signed(username, `matter.${decision}`, content, body);
  await decideProposal(matterProposals, await stage.caller(username), { id: content.id }, decision, sent);
}

/** Proposed by the first of two people, and confirmed by the second. */
export async function agreeMatter(
  stage: Stage,
  [first, second]: [string, string],
  code: string,
  draft: Draft,
): Promise<MatterContent> {
  const content = await proposeMatter(stage, first, code, draft);
  await decideMatter(stage, second, content);
  return content;
}
