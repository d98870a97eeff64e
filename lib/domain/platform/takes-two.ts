import { forbidden } from "./refusal";

/** Who stands behind an act: a person, by id, or a payment system that two admins registered. */
export type Backer = { personId: string } | "payment-system";

/**
 * What frees money takes two. A failure, a bounce, a finding and the end of a restore's hold each raise what is
 * available or allow a resend, so each asks here whether enough stand behind it.
 */
export function mayFreeMoney(backers: readonly Backer[]): boolean {
  const people = new Set(backers.flatMap((backer) => (backer === "payment-system" ? [] : backer.personId)));
  return backers.includes("payment-system") || people.size >= 2;
}

/** For the second step of such an act. */
export function requireTwoPeople(firstId: string, secondId: string): void {
  if (!mayFreeMoney([{ personId: firstId }, { personId: secondId }])) throw forbidden("SAME_PERSON");
}
