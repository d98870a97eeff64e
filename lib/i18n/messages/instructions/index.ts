import { bank } from "./bank";
import { debts } from "./debts";
import { instructionDetail } from "./detail";
import { exceptions } from "./exceptions";
import { instructionForm } from "./form";
import { iso20022 } from "./iso20022";
import { lifecycle } from "./lifecycle";
import { instructionLists } from "./lists";
import { paper } from "./paper";
import { paperCodes } from "./paper-codes";
import { queue } from "./queue";
import { recovery } from "./recovery";
import { systems } from "./systems";
import { templates } from "./templates";

export const instructionsMessages = [
  bank,
  debts,
  instructionDetail,
  exceptions,
  instructionForm,
  iso20022,
  lifecycle,
  instructionLists,
  paperCodes,
  paper,
  queue,
  recovery,
  systems,
  templates,
] as const;
