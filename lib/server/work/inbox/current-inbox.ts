import { cache } from "react";
import { getInbox } from "./get-inbox";

/** For pages: the shell's count and the landing page's list share one reading. */
export const currentInbox = cache(getInbox);
