import type { Area } from "@/lib/server/platform/registry";
import { forgetOldTries } from "./sign-in/throttle";

export const identity: Area = {
  jobs: [{ name: "forget-old-tries", everySeconds: 3600, run: forgetOldTries }],
};
