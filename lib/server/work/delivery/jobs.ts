import type { Job } from "@/lib/server/platform/jobs";
import { deliver, DELIVER, type Delivery } from "./deliver";
import { findDeliveries } from "./find-deliveries";

export const deliveryJobs: Job[] = [
  { name: "find-deliveries", everySeconds: 60, run: findDeliveries },
  { name: DELIVER, retryLimit: 6, run: (data) => deliver(data as Delivery) },
];
