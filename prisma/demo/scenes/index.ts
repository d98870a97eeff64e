import type { Scene } from "../scene";
import { agreements } from "./agreements";
import { bank } from "./bank";
import { bookings } from "./bookings";
import { evidence } from "./evidence";
import { exceptions } from "./exceptions";
import { faxes } from "./faxes";
import { fees } from "./fees";
import { history } from "./history";
import { lists } from "./lists";
import { newcomer } from "./newcomer";
import { reconciliation } from "./reconciliation";
import { settlement } from "./settlement";
import { templates } from "./templates";
import { thisMorning } from "./this-morning";
import { tokens } from "./tokens";

export const SCENES: Scene[] = [
  agreements,
  bank,
  bookings,
  evidence,
  exceptions,
  faxes,
  fees,
  history,
  lists,
  newcomer,
  reconciliation,
  settlement,
  templates,
  thisMorning,
  tokens,
];
