import type { Panel } from "@/components/instructions/detail/panel";
import { MessagesCard } from "@/components/instructions/exceptions/messages-card";
import { listMessages } from "@/lib/server/instructions/exceptions/messages";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { listLetters } from "@/lib/server/supervision/letters/list-letters";

export const MessagesSection: Panel = async ({ actor, detail: { instruction } }) => {
  const { id, receivedAt } = instruction;
  if (!receivedAt) return null;
  const [messages, letters] = await Promise.all([listMessages(actor, id), listLetters(actor, { instruction: id })]);
  return (
    <MessagesCard instructionId={id} messages={messages} letters={letters.items} mayWrite={sideOf(actor) !== null} />
  );
};
