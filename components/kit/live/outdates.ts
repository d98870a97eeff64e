import { EVERYTHING, type LiveChange } from "@/lib/domain/platform/live-change";

/** What the frame around every page shows, and who the person is. */
const FRAME = [EVERYTHING, "alarm", "restore", "roster", "key"];

/** These patch their own rows and figures, and are read again only for what stands around them. */
const PATCHED: Record<string, string[]> = {
  "/": ["fund", "notice", "desk"],
  "/instructions": ["fund", "desk", "paper"],
};

/** The other pages that show instructions, or money that they move. */
const WITH_PAYMENTS =
  /^\/(instructions\/[\da-f-]{36}$|queue\/|cash|day-end|receipts|deposits|fees|settlement|bank|dashboard|duties|paper|letters\/|reconciliations|evidence|calendar\/affected)/;

/** These show what only the clock, or a job that logs nothing, changes. They alone are read again each minute. */
export const changesUnannounced = (path: string): boolean =>
  /^\/(duties|notices|evidence|bank\/unanswered|connections\/(webhooks|delivery))$/.test(path);

export interface Shown {
  path: string;
  /** The code of the only fund that it shows. */
  fund?: string;
  /** Something more that it depends on for now. */
  topic?: string;
}

/** Whether a page must be read again. */
export function outdates({ topics, funds }: Omit<LiveChange, "rows">, { path, fund, topic: also }: Shown): boolean {
  if (topics.some((topic) => FRAME.includes(topic) || topic === also)) return true;
  const around = PATCHED[path];
  if (around) return topics.some((topic) => around.includes(topic));
  if (fund) return funds.includes(fund);
  return WITH_PAYMENTS.test(path) || topics.some((topic) => topic !== "instruction");
}
