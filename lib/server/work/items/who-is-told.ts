import type { LogKind } from "@/lib/server/platform/log/log-event";
import type { INBOX_SOURCES } from "./sources";

/**
 * How people come to hear of something: by a source of work items, by their `queue` of instructions, or by a `banner`
 * on every page.
 */
export type Teller = keyof typeof INBOX_SOURCES | "queue" | "banner";

/** Entries that can leave someone with something to do, by how they are told. Each source names its recipients. */
// prettier-ignore
export const TOLD = {
  queue: [
    "instruction.create", "instruction.submit", "instruction.check", "instruction.sign",
    "instruction.receive", "instruction.return", "instruction.lapse", "instruction.reschedule",
    "instruction.review", "instruction.release", "instruction.resume", "instruction.await-funds",
    "instruction.funds-ready", "instruction.redate", "instruction.dismiss", "instruction.dispatch",
    "instruction.report-paid",
  ],
  banner: ["restore.begin", "restore.declare", "restore.enter", "calendar.set"],
  unpaidEndings: ["instruction.reject", "instruction.fail", "instruction.bounce"],
  suspensions: ["instruction.suspend"],
  fundsArrived: ["booking.approve", "booking.match", "correction.post"],
  messages: ["message.note", "message.keep"],
  lateMessages: ["message.note"],
  proposals: [
    "fund.propose", "terms.propose", "notice.propose", "list.propose", "dividend.propose",
    "booking.propose", "booking.offer", "correction.propose", "outgoing.propose", "key.revoke",
    "account.propose", "balance.propose", "join.propose", "sso.propose", "layout.propose", "matter.propose",
  ],
  declinedProposals: [
    "fund.decline", "terms.decline", "notice.decline", "list.decline", "dividend.decline",
    "booking.decline", "correction.decline", "outgoing.decline", "account.decline", "balance.decline",
    "join.decline", "sso.decline", "layout.decline", "matter.decline",
  ],
  bankConflicts: ["bank.answer", "bank.propose"],
  proposedOutcomes: ["instruction.fail", "instruction.bounce"],
  unacknowledged: ["instruction.dispatch"],
  lostPaymentWithdrawals: ["restore.ask-withdrawal"],
  lateReceipts: ["expected.enter", "expected.revise", "expected.reopen"],
  fundingShortfalls: ["expected.enter", "expected.revise", "expected.reopen"],
  certificates: ["expected.enter", "deposit.certificate"],
  openLines: ["statement.import"],
  daySignOffs: ["reconciliation.sign", "reconciliation.dispute"],
  balanceAnswers: ["balance.confirm", "balance.decline"],
  outdatedBalances: ["booking.approve", "booking.match", "correction.post", "key.revoke"],
  valuations: ["valuation.enter", "valuation.compare"],
  defaults: ["matter.confirm"],
  valuationErrors: ["matter.confirm"],
  sharedListsBehind: ["shared-list.save"],
  feeFigures: ["fee.state", "fee.compare"],
  fees: ["fee.accrue", "fee.confirm"],
  settlements: ["settlement.figures", "settlement.net", "settlement.carry", "dividend.confirm"],
  breachTasks: [
    "breach.open", "breach.revise", "breach.worsen", "breach.decide", "breach.redate", "breach.miss", "breach.reopen",
  ],
  breachesToCure: ["breach.open", "breach.reopen"],
  letters: ["letter.send", "letter.reply", "letter.recheck", "breach.end"],
  limitWarnings: ["limits.judge"],
  checklistExceptions: ["checklist.sign"],
  pools: ["pool.enter"],
  books: ["holdings.enter", "trades.enter", "books.compare", "books.explain", "books.decline", "books.withdraw"],
  papers: ["paper.record", "paper.keying", "paper.dispute", "paper.correct"],
  wrongMarks: ["paper.seal", "paper.original"],
  rosters: ["roster.found", "roster.propose", "roster.offer-key", "roster.change"],
  callBacks: ["roster.change"],
  rosterAlerts: ["roster.recover", "roster.revoke-key", "roster.change"],
  noticeGaps: ["roster.change", "notice.confirm"],
  ssoAlerts: ["sso.confirm", "sso.allow-passwords"],
  paymentSystems: ["payment-system.propose"],
  webhooksGivenUp: ["webhook.end"],
  liquidationDates: ["matter.confirm"],
  // A new day brings it.
  unclosedDays: [],
  checklists: [],
  thingsDue: [],
  // It follows a write that logs nothing.
  channelsGivenUp: [],
} as const satisfies Record<Teller, readonly LogKind[]>;

/** These tell nobody, since they finish or continue work. They can take an item away. */
// prettier-ignore
export const SETTLING = [
  "instruction.edit", "instruction.claim", "instruction.key-by-hand", "instruction.confirm",
  "instruction.correct", "instruction.cancel", "instruction.void", "instruction.reopen",
  "fund.confirm", "terms.confirm", "list.confirm", "outgoing.confirm", "correction.approve",
  "fund.withdraw", "terms.withdraw", "notice.withdraw", "list.withdraw", "dividend.withdraw",
  "booking.withdraw", "correction.withdraw", "outgoing.withdraw", "second-admin.propose",
  "notice.original", "key.confirm", "key.stop", "audit.grant", "audit.revoke", "fund.account",
  "account.confirm", "account.withdraw", "balance.withdraw",
  "booking.replace", "expected.settle", "expected.cancel", "expected.chase", "expected.late",
  "statement.match", "statement.explain", "statement.confirm", "statement.withdraw",
  "reconciliation.agree", "valuation.publish", "letter.report", "letter.withdraw", "bank.resolve",
  "paper.undispute", "paper.withdraw", "payment-system.confirm", "payment-system.withdraw",
  "restore.approve", "restore.match", "restore.withdraw", "token.issue", "token.revoke",
  "roster.add", "roster.sign", "roster.withdraw", "roster.founding-key", "operator.reset",
  "pool.backdate", "books.accept", "instruction.note-acknowledgement", "join.confirm", "join.withdraw",
  "layout.confirm", "layout.withdraw", "matter.withdraw", "fund.rename", "fund.close",
  "webhook.replay", "channel.remove", "shared-list.remove", "sso.withdraw",
] as const satisfies LogKind[];

/** These tell nobody and change no item, so no source is asked after them. */
// prettier-ignore
export const UNEVENTFUL = [
  "session.start", "session.end", "session.end-others", "session.refuse",
  "password.set", "password.change", "invitation.issue", "organisation.create", "roster.rename-operator",
  "second-factor.begin", "second-factor.enable", "second-factor.remove", "second-factor.recover",
  "second-factor.renew", "second-factor.refuse", "second-factor.require", "second-factor.waive",
  "second-admin.require", "second-admin.waive", "alarm.acknowledge", "audit.view", "audit.export",
  "destination.allow", "destination.disallow", "desk.save", "desk.remove", "import.mapping",
  "preset.save", "preset.rename", "preset.remove",
  "template.save", "template.delete", "bank-settings.set", "bank.handover", "paper.call",
  "facts.state", "sso.add-client", "sso.refuse", "sso.bind",
  "bank.copy", "register.name-readers", "register.open",
  "webhook.add", "webhook.rotate", "channel.add", "channel.test", "work.dismiss",
] as const satisfies LogKind[];

type Listed = (typeof TOLD)[Teller][number] | (typeof SETTLING)[number] | (typeof UNEVENTFUL)[number];

/** A new kind of entry does not compile until it is in one of the three lists. */
export const UNLISTED: Record<Exclude<LogKind, Listed | `bench.${string}`>, never> = {};

const uneventful = new Set<string>(UNEVENTFUL);

export const bearsOnWork = (kind: string): boolean => !uneventful.has(kind);
