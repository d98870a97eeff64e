import { alarms } from "./alarms";
import { common } from "./common";
import { keyboard } from "./keyboard";
import { leftOut } from "./left-out";
import { outbound } from "./outbound";
import { picker } from "./picker";
import { proposals } from "./proposals";
import { refusals } from "./refusals";
import { signatures } from "./signatures";
import { tables } from "./tables";
import { unsaved } from "./unsaved";
import { unsupported } from "./unsupported";

export const platformMessages = [
  alarms,
  common,
  keyboard,
  leftOut,
  outbound,
  picker,
  proposals,
  refusals,
  signatures,
  tables,
  unsaved,
  unsupported,
] as const;
