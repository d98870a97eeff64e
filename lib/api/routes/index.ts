import type { Route } from "../route";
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
import { forecastRoutes } from "./cash/forecast";
import { statementRoutes } from "./cash/statements";
import { documentRoutes } from "./exchange/documents";
import { exportRoutes } from "./exchange/exports";
import { importRoutes } from "./exchange/imports";
import { eventRoutes } from "./exchange/webhooks";
import { accountRoutes } from "./identity/account";
import { keyRoutes } from "./identity/keys";
import { peopleRoutes } from "./identity/people";
import { rosterRoutes } from "./identity/rosters";
import { tokenRoutes } from "./identity/tokens";
import { clockRoutes } from "./installation/clock";
import { openApiRoutes } from "./installation/openapi";
import { installationRoutes } from "./installation/set-up";
import { bankRoutes } from "./instructions/bank";
import { exceptionRoutes } from "./instructions/exceptions";
import { instructionRoutes } from "./instructions/lifecycle";
import { paperRoutes } from "./instructions/paper";
import { paymentSystemRoutes } from "./instructions/payment-systems";
import { restoreRoutes } from "./instructions/recovery";
import { systemRoutes } from "./instructions/systems";
import { templateRoutes } from "./instructions/templates";
import { alarmRoutes } from "./platform/alarms";
import { fileRoutes } from "./platform/files";
import { letterRoutes } from "./supervision/letters";
import { connectionRoutes } from "./work/delivery";
import { dutyRoutes } from "./work/duties";
import { inboxRoutes } from "./work/inbox";
import { liveRoutes } from "./work/live";

export const ROUTES: readonly Route[] = [
  ...accountRoutes,
  ...alarmRoutes,
  ...auditRoutes,
  ...bankRoutes,
  ...paymentSystemRoutes,
  ...calendarRoutes,
  ...cashRoutes,
  ...clockRoutes,
  ...connectionRoutes,
  ...deskRoutes,
  ...dividendRoutes,
  ...documentRoutes,
  ...dutyRoutes,
  ...eventRoutes,
  ...evidenceRoutes,
  ...exceptionRoutes,
  ...exportRoutes,
  ...feeRoutes,
  ...fileRoutes,
  ...forecastRoutes,
  ...fundRoutes,
  ...grantRoutes,
  ...importRoutes,
  ...inboxRoutes,
  ...installationRoutes,
  ...instructionRoutes,
  ...keyRoutes,
  ...letterRoutes,
  ...listRoutes,
  ...liveRoutes,
  ...noticeRoutes,
  ...openApiRoutes,
  ...paperRoutes,
  ...peopleRoutes,
  ...restoreRoutes,
  ...rosterRoutes,
  ...settlementRoutes,
  ...statementRoutes,
  ...systemRoutes,
  ...templateRoutes,
  ...termsRoutes,
  ...tokenRoutes,
  ...valuationRoutes,
];
