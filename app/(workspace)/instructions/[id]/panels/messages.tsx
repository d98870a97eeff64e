import { MessagesCard } from "@/components/exceptions/messages-card";
import { sideOf } from "@/lib/server/access/party-side";
import { listMessages } from "@/lib/server/exceptions/messages";
import { listLetters } from "@/lib/server/letters/list-letters";
import type { Panel } from "../panel";

export const MessagesSection: Panel = async ({ actor, detail: { instruction } }) => {
  const { id, receivedAt } = instruction;
  if (!receivedAt) return null;
  const [messages, letters] = await Promise.all([listMessages(actor, id), listLetters(actor, { instruction: id })]);
  return (
    <MessagesCard instructionId={id} messages={messages} letters={letters.items} mayWrite={sideOf(actor) !== null} />
  );
};
