import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import { toHalfWidth } from "@/lib/domain/platform/typed-text";
import type { Arrival } from "./paper";

/** A fax header gives +86 10 5555 0199 for what a notice gives as 010-55550199. */
const dialled = (number: string): string =>
  toHalfWidth(number)
    .replace(/[^\d+]/g, "")
    .replace(/^(?:\+|00)(?:86)?/, "")
    .replace(/^0/, "");

const mailbox = (address: string): string => toHalfWidth(address).trim().toLowerCase();

const isAmong = (registered: readonly string[], given: string, read: (text: string) => string): boolean =>
  read(given) !== "" && registered.some((entry) => read(entry) === read(given));

export const isRegisteredPhone = (notice: NoticeContent | null, phone: string): boolean =>
  isAmong(notice?.channels.phones ?? [], phone, dialled);

/** An original has no registered source: anyone can hand one in. */
export function isRegisteredSource(notice: NoticeContent | null, { medium, from }: Arrival): boolean {
  if (!notice || medium === "original") return false;
  const { faxes, mailboxes } = notice.channels;
  return medium === "fax" ? isAmong(faxes, from, dialled) : isAmong(mailboxes, from, mailbox);
}
