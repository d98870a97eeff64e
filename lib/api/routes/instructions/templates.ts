import { z } from "zod";
import { byId } from "@/lib/api/locate";
import { route } from "@/lib/api/route";
import { listOf } from "@/lib/domain/platform/paged";
import { uuidText } from "@/lib/domain/platform/text";
import { saveTemplate, templateSchema } from "@/lib/server/instructions/templates/save-template";
import { deleteTemplate, findTemplate, listTemplates } from "@/lib/server/instructions/templates/templates";
import { findInstruction } from "@/lib/server/platform/access/instructions";

const identified = z.object({ id: uuidText });
const template = identified.extend({
  fundId: uuidText,
  name: z.string(),
  keepsAmount: z.boolean(),
  content: z.looseObject({}).describe("The content of the instruction that it was saved from"),
});

export const templateRoutes = [
  route("GET /templates", {
    summary: "List the manager's instruction templates",
    roles: ["maker"],
    response: listOf(template),
    handle: async ({ actor }) => ({ items: await listTemplates(actor) }),
  }),
  route("POST /templates", {
    summary: "Save an instruction as a template",
    roles: ["maker"],
    locate: async (actor, _params, { instructionId: id }) => typeof id === "string" && findInstruction(actor, id),
    body: templateSchema,
    status: 201,
    response: identified,
    handle: ({ caller, body }) => saveTemplate(caller, body),
  }),
  route("DELETE /templates/{id}", {
    summary: "Delete a template",
    roles: ["maker"],
    locate: byId(findTemplate),
    response: identified,
    handle: ({ caller, params }) => deleteTemplate(caller, params.id),
  }),
];
