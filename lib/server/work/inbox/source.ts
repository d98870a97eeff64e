import type { Actor, AccessRole } from "@/lib/domain/platform/actor";
import type { Urgency } from "@/lib/domain/work/reminders";
import type { MessageKey } from "@/lib/i18n/keys";

/** The most items that a source should give. The inbox points at work; its own list shows all of it. */
export const SOURCE_LIMIT = 20;

export interface InboxItem {
  /** The same for as long as it is the same piece of work, such as "notice:<id>". A new key is what gets delivered. */
  key: string;
  /** A sentence that says what to do. */
  text: MessageKey;
  params?: Record<string, string | number>;
  href: string;
  dueAt?: Date;
  urgency?: Urgency;
  /** How many pieces of work it adds to the count: 1 unless given. */
  count?: number;
}

/**
 * One kind of work that waits for a person. It is read from the records themselves, so an item goes when the work is
 * done, whoever did it. It runs for every page that is loaded: keep it to a cheap indexed query or two.
 */
export interface InboxSource {
  /** Any one of these has the source asked. */
  roles: readonly AccessRole[];
  items(actor: Actor, now: Date): Promise<InboxItem[]>;
}
