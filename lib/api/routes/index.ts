import { z } from "zod";
import { openApiDocument } from "@/lib/api/openapi/document";
import { publicRoute, type Route } from "@/lib/api/route";
import { dividendRoutes } from "./accounting/dividends";
import { feeRoutes } from "./accounting/fees";
import { settlementRoutes } from "./accounting/settlement";
import { valuationRoutes } from "./accounting/valuations";
import { calendarRoutes } from "./agreements/calendar";
import { deskRoutes } from "./agreements/desks";
import { fundRoutes } from "./agreements/funds";
import { grantRoutes } from "./agreements/grants";
import { listRoutes } from "./agreements/lists";
import { noticeRoutes } from "./agreements/notices";
import { termsRoutes } from "./agreements/terms";
import { evidenceRoutes } from "./audit/evidence";
import { auditRoutes } from "./audit/workbench";
import { cashRoutes } from "./cash/accounts";
import { correctionRoutes } from "./cash/corrections";
import { forecastRoutes } from "./cash/forecast";
import { statementRoutes } from "./cash/statements";
import { documentRoutes } from "./exchange/documents";
import { exportRoutes } from "./exchange/exports";
import { importRoutes } from "./exchange/imports";
import { webhookRoutes } from "./exchange/webhooks";
import { accountRoutes } from "./identity/account";
import { keyRoutes } from "./identity/keys";
import { peopleRoutes } from "./identity/people";
import { rosterRoutes } from "./identity/rosters";
import { tokenRoutes } from "./identity/tokens";
import { clockRoutes } from "./installation/clock";
import { firstStartRoutes } from "./installation/first-start";
import { bankRoutes } from "./instructions/bank";
import { exceptionRoutes } from "./instructions/exceptions";
import { instructionRoutes } from "./instructions/lifecycle";
import { paperRoutes } from "./instructions/paper";
import { paymentSystemRoutes } from "./instructions/payment-systems";
import { recoveryRoutes } from "./instructions/recovery";
import { systemRoutes } from "./instructions/systems";
import { templateRoutes } from "./instructions/templates";
import { alarmRoutes } from "./platform/alarms";
import { fileRoutes } from "./platform/files";
import { proposalRoutes } from "./platform/proposals";
import { letterRoutes } from "./supervision/letters";
import { deliveryRoutes } from "./work/delivery";
import { dutyRoutes } from "./work/duties";
import { inboxRoutes } from "./work/inbox";
import { liveRoutes } from "./work/live";

export const ROUTES: readonly Route[] = [
  ...alarmRoutes,
  ...fileRoutes,
  ...proposalRoutes,
  ...accountRoutes,
  ...keyRoutes,
  ...peopleRoutes,
  ...rosterRoutes,
  ...tokenRoutes,
  ...calendarRoutes,
  ...deskRoutes,
  ...fundRoutes,
  ...grantRoutes,
  ...listRoutes,
  ...noticeRoutes,
  ...termsRoutes,
  ...cashRoutes,
  ...correctionRoutes,
  ...forecastRoutes,
  ...statementRoutes,
  ...bankRoutes,
  ...exceptionRoutes,
  ...instructionRoutes,
  ...paperRoutes,
  ...paymentSystemRoutes,
  ...recoveryRoutes,
  ...systemRoutes,
  ...templateRoutes,
  ...dividendRoutes,
  ...feeRoutes,
  ...settlementRoutes,
  ...valuationRoutes,
  ...letterRoutes,
  ...evidenceRoutes,
  ...auditRoutes,
  ...documentRoutes,
  ...exportRoutes,
  ...importRoutes,
  ...webhookRoutes,
  ...deliveryRoutes,
  ...dutyRoutes,
  ...inboxRoutes,
  ...liveRoutes,
  ...clockRoutes,
  ...firstStartRoutes,
  publicRoute({
    method: "GET",
    path: "/openapi.json",
    summary: "Describe the whole API in OpenAPI 3.1",
    response: z.looseObject({ openapi: z.string() }),
    handle: async () => openApiDocument(ROUTES),
  }),
];
