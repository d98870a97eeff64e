import { dividends } from "./accounting/dividends";
import { fees } from "./accounting/fees";
import { settlement } from "./accounting/settlement";
import { valuation } from "./accounting/valuation";
import { calendar } from "./agreements/calendar";
import { desksAndGrants } from "./agreements/desks-and-grants";
import { funds } from "./agreements/funds";
import { lists } from "./agreements/lists";
import { notices } from "./agreements/notices";
import { rules } from "./agreements/rules";
import { termsChanges } from "./agreements/terms-changes";
import { termsEditor } from "./agreements/terms-editor";
import { evidence } from "./audit/evidence";
import { verifier } from "./audit/verifier";
import { audit } from "./audit/workbench";
import { cash } from "./cash/accounts";
import { forecast } from "./cash/forecast";
import { movements } from "./cash/movements";
import { statements } from "./cash/statements";
import { documents } from "./exchange/documents";
import { listExports } from "./exchange/exports";
import { imports } from "./exchange/imports";
import { webhooks } from "./exchange/webhooks";
import { account } from "./identity/account";
import { signingKeys } from "./identity/keys";
import { people } from "./identity/people";
import { rosters } from "./identity/rosters";
import { tokens } from "./identity/tokens";
import { operations } from "./installation/operations";
import { bank } from "./instructions/bank";
import { debts } from "./instructions/debts";
import { instructionDetail } from "./instructions/detail";
import { exceptions } from "./instructions/exceptions";
import { instructionForm } from "./instructions/form";
import { iso20022 } from "./instructions/iso20022";
import { lifecycle } from "./instructions/lifecycle";
import { instructionLists } from "./instructions/lists";
import { paper } from "./instructions/paper";
import { paperCodes } from "./instructions/paper-codes";
import { desk } from "./instructions/queue";
import { restore } from "./instructions/recovery";
import { systems } from "./instructions/systems";
import { templates } from "./instructions/templates";
import { alarms } from "./platform/alarms";
import { common } from "./platform/common";
import { files } from "./platform/files";
import { refusals } from "./platform/refusals";
import { signatures } from "./platform/signatures";
import { tables } from "./platform/tables";
import { letters } from "./supervision/letters";
import { checklist } from "./work/checklist";
import { connections } from "./work/connections";
import { dashboard } from "./work/dashboard";
import { duties } from "./work/duties";
import { inbox } from "./work/inbox";

export const PARTS = [
  account,
  alarms,
  audit,
  bank,
  calendar,
  cash,
  checklist,
  common,
  connections,
  dashboard,
  debts,
  desk,
  desksAndGrants,
  dividends,
  documents,
  duties,
  evidence,
  exceptions,
  listExports,
  fees,
  files,
  forecast,
  funds,
  imports,
  inbox,
  instructionDetail,
  instructionForm,
  instructionLists,
  iso20022,
  signingKeys,
  letters,
  lifecycle,
  lists,
  movements,
  notices,
  operations,
  paperCodes,
  paper,
  people,
  refusals,
  restore,
  rosters,
  rules,
  settlement,
  signatures,
  statements,
  systems,
  tables,
  templates,
  termsChanges,
  termsEditor,
  tokens,
  valuation,
  verifier,
  webhooks,
] as const;
