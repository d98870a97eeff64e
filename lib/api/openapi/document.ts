import { z } from "zod";
import {
  createDocument,
  type CreateDocumentOptions,
  type ZodOpenApiOperationObject,
  type ZodOpenApiPathsObject,
} from "zod-openapi";
import { API_ROOT, type Route } from "@/lib/api/route";
import { instructionAnswer } from "@/lib/api/routes/instructions/answers";
import { problemAnswer, wordedCheck } from "@/lib/api/routes/platform/answers";
import { noticeContentSchema } from "@/lib/domain/agreements/notices/notice";
import { termsSchema } from "@/lib/domain/agreements/terms/terms";
import { eventSchema } from "@/lib/domain/exchange/event";
import { scopesFor } from "@/lib/domain/identity/scopes";
import { contentSchema } from "@/lib/domain/instructions/content";

type OpenApiDocument = ReturnType<typeof createDocument>;

const DESCRIPTION = [
  "Payment instructions between fund managers and their custodians.",
  "Amounts are decimal strings, dates YYYY-MM-DD, and moments ISO 8601 with an offset.",
  "A refusal is RFC 9457 JSON with a stable `code`. Answers may gain members: ignore those that you do not know.",
].join(" ");

const BYTES = { schema: { type: "string", contentMediaType: "application/octet-stream" } } as const;
const json = (schema: z.ZodType): { "application/json": { schema: z.ZodType } } => ({ "application/json": { schema } });

const idempotency = z.object({
  "Idempotency-Key": z.string().max(255).optional().describe("A repeat with the same key gets the first answer"),
});

const areaOf = ({ path }: Pick<Route, "path">): string => path.split("/")[1] ?? "";

function securityOf(route: Route): ZodOpenApiOperationObject["security"] {
  if (route.roles === "public") return [];
  return route.screenOnly ? [{ session: [] }] : scopesFor(route).map((scope) => ({ token: [scope] }));
}

function operationOf(route: Route): ZodOpenApiOperationObject {
  const { method, path, summary, roles, query, body, upload, response, status = 200 } = route;
  const parameters = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => [name, z.string()]);
  const sent = upload ? { "application/octet-stream": BYTES } : body && json(body);
  return {
    operationId: `${method.toLowerCase()}${path}`.replace(/\W+(\w)?/g, (_, next = "") => String(next).toUpperCase()),
    tags: [areaOf(route)],
    summary,
    description: typeof roles === "string" ? undefined : `Roles: ${roles.join(", ")}.`,
    security: securityOf(route),
    requestParams: {
      path: z.object(Object.fromEntries(parameters)),
      ...(query && { query: query as z.ZodObject }),
      ...(method !== "GET" && roles !== "public" && { header: idempotency }),
    },
    requestBody: sent && { required: true, content: sent },
    responses: {
      [status]: response
        ? { description: "Done", content: json(response) }
        : { description: "A file or a stream", content: { "*/*": {} } },
      default: { $ref: "#/components/responses/Refusal" },
    },
  };
}

const OPTIONS: CreateDocumentOptions = {
  allowEmptySchema: { custom: true, transform: true, pipe: true },
  override({ jsonSchema, io }) {
    // A client that was generated today must still read tomorrow's answers.
    if (io === "output" && jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
  },
};

function build(routes: readonly Route[]): OpenApiDocument {
  const paths: ZodOpenApiPathsObject = {};
  for (const route of routes) {
    paths[route.path] = { ...paths[route.path], [route.method.toLowerCase()]: operationOf(route) };
  }
  const signing = z.object({
    "webhook-id": z.string(),
    "webhook-timestamp": z.string(),
    "webhook-signature": z.string(),
  });
  const event: ZodOpenApiOperationObject = {
    summary: "An event in a fund, signed as the Standard Webhooks specification says",
    security: [],
    requestParams: { header: signing },
    requestBody: { required: true, content: json(eventSchema) },
    responses: { "2XX": { description: "Taken" }, 410: { description: "Ends the webhook" } },
  };
  return createDocument(
    {
      openapi: "3.1.0",
      info: { title: "Hufu", version: "1", description: DESCRIPTION },
      servers: [{ url: API_ROOT }],
      paths,
      webhooks: { event: { post: event } },
      components: {
        schemas: {
          Instruction: instructionAnswer,
          InstructionContent: contentSchema,
          NoticeContent: noticeContentSchema,
          Terms: termsSchema,
          Check: wordedCheck,
          Event: eventSchema,
          Problem: problemAnswer,
        },
        responses: {
          Refusal: {
            description: "Refused, and nothing was changed",
            headers: z.object({ "Retry-After": z.int().optional().describe("With 429: the seconds to wait") }),
            content: { "application/problem+json": { schema: problemAnswer } },
          },
        },
        securitySchemes: {
          token: { type: "http", scheme: "bearer", description: "Acts as its owner, within its scopes" },
          session: { type: "apiKey", in: "header", name: "Cookie", description: "A person signed in at a screen" },
        },
      },
    },
    OPTIONS,
  );
}

let built: OpenApiDocument | undefined;

export const openApiDocument = (routes: readonly Route[]): OpenApiDocument => (built ??= build(routes));
