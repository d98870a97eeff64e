import { attachments } from "./attachments";
import { bank } from "./bank";
import { dayEndInstructions } from "./day-end";
import { debts } from "./debts";
import { deposits } from "./deposits";
import { instructionDetail } from "./detail";
import { details } from "./details";
import { exceptions } from "./exceptions";
import { flows } from "./flows";
import { instructionForm } from "./form";
import { iso20022 } from "./iso20022";
import { lifecycle } from "./lifecycle";
import { instructionLists } from "./lists";
import { mistyped } from "./mistyped";
import { paper } from "./paper";
import { paperCodes } from "./paper-codes";
import { queue } from "./queue";
import { recovery } from "./recovery";
import { systems } from "./systems";
import { templates } from "./templates";
import { views } from "./views";
import { whyRefused } from "./why-refused";

export const instructionsMessages = [
  attachments,
  bank,
  dayEndInstructions,
  debts,
  deposits,
  instructionDetail,
  details,
  exceptions,
  flows,
  instructionForm,
  iso20022,
  lifecycle,
  instructionLists,
  mistyped,
  paperCodes,
  paper,
  queue,
  recovery,
  systems,
  templates,
  views,
  whyRefused,
] as const;
