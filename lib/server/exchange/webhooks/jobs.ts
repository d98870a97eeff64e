import type { Job } from "@/lib/server/platform/jobs";
import { sendWebhooks } from "./send-webhooks";

export const webhookJobs: Job[] = [{ name: "send-webhooks", everySeconds: 5, run: sendWebhooks }];
