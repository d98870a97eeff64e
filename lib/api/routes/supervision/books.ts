import { z } from "zod";
import { type Route, route } from "@/lib/api/route";
import { PARTIES } from "@/lib/domain/platform/actor";
import { listOf } from "@/lib/domain/platform/paged";
import { answerSchema, explanationDraftSchema } from "@/lib/domain/supervision/books/explanation";
import { answerExplanations, BOOK_KEEPERS, explainBooks } from "@/lib/server/supervision/books/explain-books";
import {
  bookDaySchema,
  explanationsToAnswer,
  explanationViewSchema,
  getBookDay,
} from "@/lib/server/supervision/books/get-books";
import { bookFilterSchema, bookRowSchema, listBooks } from "@/lib/server/supervision/books/list-books";

export const bookRoutes: Route[] = [
  route("GET /books", {
    summary: "List the comparisons of the two sides' holdings and trades, differences first",
    roles: PARTIES,
    query: bookFilterSchema,
    response: z.object({ items: z.array(bookRowSchema), nextCursor: z.int().nullable() }),
    handle: ({ actor, query }) => listBooks(actor, query),
  }),
  route("GET /funds/{code}/books/{date}", {
    summary: "Read one day's differences between the two sides' books, and their explanations",
    roles: PARTIES,
    response: bookDaySchema,
    handle: ({ actor, params }) => getBookDay(actor, params),
  }),
  route("POST /funds/{code}/books/{date}/explanations", {
    summary: "Explain some of a day's differences, for the other side to accept",
    roles: BOOK_KEEPERS,
    body: explanationDraftSchema,
    status: 201,
    response: z.object({ id: z.string() }),
    handle: ({ caller, params, body }) => explainBooks(caller, params, body),
  }),
  route("GET /book-explanations", {
    summary: "List the other side's explanations that await an answer",
    roles: PARTIES,
    response: listOf(explanationViewSchema),
    handle: async ({ actor }) => ({ items: await explanationsToAnswer(actor) }),
  }),
  route("POST /book-explanations/answer", {
    summary: "Accept or decline the other side's explanations, or withdraw one's own, all or none",
    roles: BOOK_KEEPERS,
    body: answerSchema,
    response: z.object({ count: z.int() }),
    handle: ({ caller, body }) => answerExplanations(caller, body),
  }),
];
