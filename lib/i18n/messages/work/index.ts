import { checklist } from "./checklist";
import { connections } from "./connections";
import { dashboard } from "./dashboard";
import { duties } from "./duties";
import { inbox } from "./inbox";

export const workMessages = [checklist, connections, dashboard, duties, inbox] as const;
