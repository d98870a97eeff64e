import { alarms } from "./alarms";
import { common } from "./common";
import { files } from "./files";
import { refusals } from "./refusals";
import { signatures } from "./signatures";
import { tables } from "./tables";

export const platformMessages = [alarms, common, files, refusals, signatures, tables] as const;
