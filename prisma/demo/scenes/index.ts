import type { Scene } from "../scene";
import { ACCOUNTING_SCENES } from "./accounting";
import { AGREEMENTS_SCENES } from "./agreements";
import { AUDIT_SCENES } from "./audit";
import { CASH_SCENES } from "./cash";
import { IDENTITY_SCENES } from "./identity";
import { INSTRUCTIONS_SCENES } from "./instructions";
import { SUPERVISION_SCENES } from "./supervision";

export const SCENES: Scene[] = [
  ...IDENTITY_SCENES,
  ...AGREEMENTS_SCENES,
  ...CASH_SCENES,
  ...INSTRUCTIONS_SCENES,
  ...ACCOUNTING_SCENES,
  ...SUPERVISION_SCENES,
  ...AUDIT_SCENES,
];
