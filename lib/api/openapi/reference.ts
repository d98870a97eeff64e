import { ROUTES } from "@/lib/api/routes";
import { openApiDocument } from "./document";

interface Schema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  description?: string;
  const?: unknown;
  enum?: unknown[];
  required?: string[];
  properties?: Record<string, Schema>;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
}

interface Body {
  content?: Record<string, { schema?: Schema }>;
}

interface Described {
  tags: string[];
  summary: string;
  description?: string;
  security: Record<string, string[]>[];
  parameters?: { name: string; in: string; required?: boolean; description?: string; schema: Schema }[];
  requestBody?: Body;
  responses: Record<string, Body>;
}

interface Published {
  paths: Record<string, Record<string, Described>>;
  components: { schemas: Record<string, Schema> };
}

interface ReferenceField {
  name: string;
  type: string;
  required: boolean;
  description?: string;
}

export interface ReferenceOperation extends Pick<Described, "summary" | "description"> {
  method: string;
  path: string;
  access: "public" | "screen" | string[];
  parameters: ReferenceField[];
  /** "bytes" for a file. */
  request: ReferenceField[] | "bytes";
  status: string;
  answer: ReferenceField[] | "bytes";
}

/** Deeper members are left to the document itself. */
const MAX_DEPTH = 4;

let parsed: Published | undefined;
/** As a client gets it. */
const published = (): Published => (parsed ??= JSON.parse(JSON.stringify(openApiDocument(ROUTES))));

function formsOf(schema: Schema): Schema[] {
  const named = schema.$ref && published().components.schemas[schema.$ref.split("/").at(-1) ?? ""];
  return named ? formsOf(named) : ((schema.anyOf ?? schema.oneOf)?.flatMap(formsOf) ?? [schema]);
}

function typeOf(schema: Schema): string {
  const names = formsOf(schema).flatMap((form) => {
    const values = form.enum ?? (form.const === undefined ? undefined : [form.const]);
    if (values) return values.map((value) => JSON.stringify(value));
    return form.items ? `array<${typeOf(form.items)}>` : (form.format ?? form.type ?? "any");
  });
  return [...new Set(names)].join(" | ");
}

function fieldsOf(schema: Schema, path = "", depth = 0): ReferenceField[] {
  if (depth === MAX_DEPTH) return [];
  return formsOf(schema).flatMap(({ items, properties = {}, required = [] }) => {
    if (items) return fieldsOf(items, `${path}[]`, depth);
    return Object.entries(properties).flatMap(([key, member]) => {
      const name = path ? `${path}.${key}` : key;
      const own = { name, type: typeOf(member), required: required.includes(key), description: member.description };
      return [own, ...fieldsOf(member, name, depth + 1)];
    });
  });
}

function membersOf(body: Body | undefined): ReferenceField[] | "bytes" {
  const schema = body?.content?.["application/json"]?.schema;
  if (schema) return fieldsOf(schema);
  return body ? "bytes" : [];
}

function accessOf({ security }: Described): ReferenceOperation["access"] {
  if (security.length === 0) return "public";
  return security.some((way) => way.session) ? "screen" : security.flatMap(({ token = [] }) => token);
}

/** The published document, laid out for reading: every area's name, and one area's operations. */
export function referenceFor(area: string): { areas: string[]; operations: ReferenceOperation[] } {
  const all = Object.entries(published().paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, described]) => ({ path, method: method.toUpperCase(), described })),
  );
  const operations = all
    .filter(({ described }) => described.tags.includes(area))
    .sort((a, b) => a.path.localeCompare(b.path))
    .map(({ path, method, described }): ReferenceOperation => {
      const { summary, description, parameters = [], requestBody, responses } = described;
      const [status = ""] = Object.keys(responses);
      return {
        ...{ method, path, summary, description, status, access: accessOf(described) },
        parameters: parameters
          .filter((parameter) => parameter.in === "query")
          .map(({ name, required = false, description, schema }) => ({
            name,
            required,
            description,
            type: typeOf(schema),
          })),
        request: membersOf(requestBody),
        answer: membersOf(responses[status]),
      };
    });
  return { areas: [...new Set(all.flatMap(({ described }) => described.tags))].sort(), operations };
}
