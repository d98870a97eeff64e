import { documents } from "./documents";
import { listExports } from "./exports";
import { imports } from "./imports";
import { webhooks } from "./webhooks";

export const exchangeMessages = [documents, listExports, imports, webhooks] as const;
