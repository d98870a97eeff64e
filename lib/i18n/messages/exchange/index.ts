import { documents } from "./documents";
import { listExports } from "./exports";
import { imports } from "./imports";
import { receipts } from "./receipts";
import { webhooks } from "./webhooks";

export const exchangeMessages = [documents, listExports, imports, receipts, webhooks] as const;
