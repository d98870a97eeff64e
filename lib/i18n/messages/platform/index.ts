import { alarms } from "./alarms";
import { common } from "./common";
import { files } from "./files";
import { keyboard } from "./keyboard";
import { proposals } from "./proposals";
import { refusals } from "./refusals";
import { signatures } from "./signatures";
import { tables } from "./tables";

export const platformMessages = [alarms, common, files, keyboard, proposals, refusals, signatures, tables] as const;
