import { z } from "zod";
import { PARTIES } from "@/lib/domain/platform/actor";
import { fileRefSchema, text } from "@/lib/domain/platform/text";

export const MAX_MESSAGES_PER_SIDE = 100;
export const MAX_MESSAGE_FILES = 10;
const MAX_MESSAGE_TEXT = 2000;

export const messageDraftSchema = z.object({
  text: text(MAX_MESSAGE_TEXT),
  attachments: z.array(fileRefSchema).max(MAX_MESSAGE_FILES).default([]),
});
export type MessageDraft = z.input<typeof messageDraftSchema>;

export const messageSchema = z.object({
  id: z.string(),
  kind: z.enum(["note", "keep"]).describe("`keep` is the manager's decision to keep one that is short of money"),
  version: z.int().describe("The instruction's, when this was written"),
  side: z.enum(PARTIES),
  authorName: z.string(),
  text: z.string(),
  attachments: z.array(fileRefSchema),
  at: z.string(),
});
export type Message = z.output<typeof messageSchema>;
