import { z } from "zod";
import { openApiDocument } from "@/lib/api/openapi/document";
import { publicRoute, type Route } from "@/lib/api/route";
import { ACCOUNTING_ROUTES } from "./accounting";
import { AGREEMENTS_ROUTES } from "./agreements";
import { AUDIT_ROUTES } from "./audit";
import { CASH_ROUTES } from "./cash";
import { EXCHANGE_ROUTES } from "./exchange";
import { IDENTITY_ROUTES } from "./identity";
import { INSTALLATION_ROUTES } from "./installation";
import { INSTRUCTIONS_ROUTES } from "./instructions";
import { PLATFORM_ROUTES } from "./platform";
import { SUPERVISION_ROUTES } from "./supervision";
import { WORK_ROUTES } from "./work";

export const ROUTES: readonly Route[] = [
  ...PLATFORM_ROUTES,
  ...IDENTITY_ROUTES,
  ...AGREEMENTS_ROUTES,
  ...CASH_ROUTES,
  ...INSTRUCTIONS_ROUTES,
  ...ACCOUNTING_ROUTES,
  ...SUPERVISION_ROUTES,
  ...AUDIT_ROUTES,
  ...EXCHANGE_ROUTES,
  ...WORK_ROUTES,
  ...INSTALLATION_ROUTES,
  publicRoute("GET /openapi.json", {
    summary: "Describe the whole API in OpenAPI 3.1",
    response: z.looseObject({ openapi: z.string() }),
    handle: async () => openApiDocument(ROUTES),
  }),
];
