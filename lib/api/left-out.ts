import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { type Asked, type LeftOut, leftOutSchema } from "@/lib/domain/platform/period";
import { beijingDate } from "@/lib/domain/platform/time";
import type { Words } from "@/lib/i18n/words";
import { findLeftOut } from "@/lib/server/platform/access/left-out";
import { now } from "@/lib/server/platform/runtime";
import { streamResponse } from "./file-response";

type Handler<Request> = (request: Request) => Promise<unknown>;

/** A list's handler and its answer's shape, with `leftOut` added for an auditor who asked beyond their grants. */
export function statingLeftOut<Request extends { actor: Actor; params: object; query: unknown }>(
  how: true | "fundIsSearch",
  handle: Handler<Request>,
  response?: z.ZodType,
): { handle: Handler<Request>; response?: z.ZodType } {
  return {
    response: response instanceof z.ZodObject ? response.extend({ leftOut: leftOutSchema.optional() }) : response,
    async handle(request) {
      const answer = (await handle(request)) as Asked;
      // The answer may name the day or month that was taken by default.
      const asked: Asked = { date: answer.date, month: answer.month, ...request.params, ...(request.query as Asked) };
      const search = how === "fundIsSearch" && { fund: undefined, fundSearch: asked.fund };
      const leftOut = await findLeftOut(request.actor, { ...asked, ...search });
      return leftOut.length > 0 ? { ...answer, leftOut } : answer;
    },
  };
}

/** An export under today's date. One that grants cut short says so in its name, and to programs in a header. */
export function exportResponse(
  chunks: AsyncGenerator<Uint8Array>,
  { mediaType, title, extension }: { mediaType: string; title: string; extension: string },
  leftOut: LeftOut,
  t: Words,
): Response {
  const parts = [title, beijingDate(now()), ...(leftOut.length > 0 ? [t("exports.incomplete")] : [])];
  const response = streamResponse(chunks, mediaType, `${parts.join("-")}.${extension}`);
  if (leftOut.length > 0) response.headers.set("Hufu-Incomplete", "true");
  return response;
}
