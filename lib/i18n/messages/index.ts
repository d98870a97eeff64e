import { accountingMessages } from "./accounting";
import { agreementsMessages } from "./agreements";
import { auditMessages } from "./audit";
import { cashMessages } from "./cash";
import { exchangeMessages } from "./exchange";
import { identityMessages } from "./identity";
import { instructionsMessages } from "./instructions";
import { platformMessages } from "./platform";
import { supervisionMessages } from "./supervision";
import { workMessages } from "./work";

export const PARTS = [
  ...platformMessages,
  ...identityMessages,
  ...agreementsMessages,
  ...cashMessages,
  ...instructionsMessages,
  ...accountingMessages,
  ...supervisionMessages,
  ...auditMessages,
  ...exchangeMessages,
  ...workMessages,
] as const;
