import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import type { ConfirmedNotice, ManagerStep, NoticeContent } from "@/lib/domain/agreements/notices/notice";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import type { AccountDetails } from "@/lib/domain/cash/account";
import { type Actor, refOf, type Role } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { sha256Hex } from "@/lib/domain/platform/log/sha256";
import { parse } from "@/lib/domain/platform/parse";
import { attempt } from "@/lib/domain/platform/refusal";
import { type PersonKey, type SignedMessage, signedText } from "@/lib/domain/platform/signature";
import { toIso } from "@/lib/domain/platform/time";
import type { Facts } from "./checks/all";
import { buildContent } from "./content";
import { decide } from "./decide";
import { evolve, replay } from "./evolve";
import { instructionInputSchema } from "./input";
import type { InstructionEvent } from "./instruction";
import type { Action, Agent } from "./lifecycle";
import { partiesOf } from "./parties";
import type { Command } from "./request";
import { draftSchedule } from "./schedule";

const ROLES: Record<string, Role[]> = {
  maker: ["maker"],
  checker: ["checker"],
  signer: ["signer"],
  "junior-signer": ["signer"],
  "all-steps": ["maker", "checker", "signer"],
  unlisted: ["maker", "checker", "signer"],
  clerk: ["clerk"],
  clerk2: ["clerk"],
  approver: ["approver"],
  "clerk-and-approver": ["clerk", "approver"],
  auditor: ["auditor"],
  admin: ["admin"],
  operator: ["operator"],
};
const AGENTS = ["hufu", "bank", "report", "paper"];

/** A person's id, name and key's fingerprint are all their username. */
export const person = (id: string, changes: Partial<Actor> = {}) =>
  ({ id, username: id, name: id, organisationId: "", roles: ROLES[id], caps: null, ...changes }) as Actor;

/** Everyone's keys, with `changes` to one person's. */
export const keys = (owner?: string, changes: Partial<PersonKey> = {}) =>
  Object.keys(ROLES).map((id) => ({
    ...({ id, personId: id, fingerprint: id, status: "active", confirmedBy: [] } as unknown as PersonKey),
    ...(id === owner && changes),
  }));

/** Like a signature, it fits one key and one message. The real curves are tested in lib/formats. */
export const signatureOf = (fingerprint: string, message: SignedMessage) =>
  sha256Hex(fingerprint + signedText(message));

export const named = (id: string, steps: ManagerStep[], powers = {}) => ({
  ...{ personId: id, name: id, keyFingerprint: id, specimen: null, seal: null },
  ...{ steps, types: "all" as const, caps: null, ...powers },
});

export function notice(id: string, people: NoticeContent["people"], more = {}): ConfirmedNotice {
  const content = { id, number: id, people, systems: [], signerTiers: [], ...more } as unknown as NoticeContent;
  return { id, content, digest: digestOf(content) };
}

const FIRST_NOTICE = notice(
  "first",
  [
    named("maker", ["submit"]),
    named("checker", ["check"]),
    named("signer", ["sign"]),
    named("junior-signer", ["sign"], { caps: { CNY: "1000000.00" } }),
    named("all-steps", ["submit", "check", "sign"]),
  ],
  { signerTiers: [{ currency: "CNY", above: "500000000.00", signers: 2 }] },
);

export const CUSTODY_ACCOUNT: AccountDetails = {
  id: "00000000-0000-4000-8000-0000000000a1",
  currency: "CNY",
  kind: "CUSTODY",
  isMain: true,
  ...{ name: "示例基金", number: "11006001", bankName: "示例银行", bankCode: null, bic: null, closedOn: null },
};

/** A fund's one account, in fen. */
export const cash = (balance: bigint, held = 0n) => ({
  accounts: [{ ...CUSTODY_ACCOUNT, balance, held }],
});

export const termsOf = (preset: keyof typeof PRESETS) => ({
  terms: { ...PRESETS[preset], lists: { ...PRESETS[preset].lists, warnUnknownPayee: false } },
});

export const PAYEE = {
  name: "示例证券股份有限公司",
  account: "0200004509088100123",
  bankName: "中国工商银行",
  bankCode: "102100099996",
};

type Around = Omit<Facts, "instruction" | "notice">;

/** A Tuesday morning in a fund with a billion yuan, and nothing else going on. */
const QUIET_FUND: Around = {
  now: new Date("2026-03-03T09:30:00+08:00"),
  calendar: KNOWN_YEARS,
  custodianId: "custodian",
  ...termsOf("abc-fof"),
  termsId: "terms",
  openPayments: [],
  noticeInForce: FIRST_NOTICE,
  ...cash(100_000_000_000n),
  keys: keys(),
  verify: (key, message, signature) => signature === signatureOf(key.fingerprint, message),
  mandate: {
    fee: null,
    feeUsedBy: null,
    redateNotices: Object.fromEntries(Array.from({ length: 20 }, (_, version) => [version, FIRST_NOTICE])),
    custodianPeople: ["clerk", "clerk2", "approver", "clerk-and-approver"],
  },
  usualWay: "hand",
  ...{ twins: [], unkeyedTwins: [], twinsInDoubt: [], debt: { debts: [], rivals: [] } },
  ...{
    computed: null,
    feeLedger: { months: [], payments: [] },
    settlements: [],
    restrictedPapers: null,
    withdrawnFrom: null,
    liquidation: null,
    portfolio: null,
  },
  ...{ listed: [], listSince: null, paidBefore: [] },
  ...{ paper: null, cancellationPending: false, awaitsRecovery: false, lostPayments: [] },
};

/** A username, a person with changes, or one of the `AGENTS`. */
type Doer = string | Actor;
export type Move = [by: Doer, action: Action, body?: Record<string, unknown>];

function story(events: InstructionEvent[], around: Around, notices: (ConfirmedNotice | null)[]) {
  const instruction = replay(events)!;
  const arrivedUnder = notices.find((known) => known?.id === instruction.noticeId) ?? null;
  const facts: Facts = { ...around, instruction, notice: instruction.receivedAt ? arrivedUnder : around.noticeInForce };

  /** On the present version and rightly signed, unless the body says otherwise. */
  function commandOf(...[by, action, more]: Move): Command {
    if (typeof by === "string" && AGENTS.includes(by))
      return { action, actor: null, agent: by as Agent, sent: { ...more } };
    const actor = typeof by === "string" ? person(by) : by;
    const { signature: _, ...body }: Record<string, unknown> = { version: instruction.version, ...more };
    const key = around.keys.find(({ personId }) => personId === actor.id);
    const signature = signatureOf(key?.fingerprint ?? "", { action, digest: instruction.digest, body });
    return { action, actor, sent: { ...body, signature, ...more } };
  }

  /** `outcome` is the status that follows, or the refusal's kind and code: "forbidden SAME_PERSON". */
  function when(...move: Move) {
    const decided = attempt(() => decide(commandOf(...move), facts));
    if (decided.ok) {
      const event = decided.value;
      return { outcome: event.to, event, instruction: evolve(instruction, event) };
    }
    const { kind, code, details } = decided.refusal;
    const warnings = (details.extra?.warnings as { code: string }[] | undefined)?.map((warning) => warning.code);
    return { outcome: `${kind} ${code}`, ...details, warnings };
  }

  /** The same events among other facts. */
  const among = (changes: Partial<Around>): Story =>
    story(events, { ...around, ...changes }, [...notices, changes.noticeInForce ?? null]);

  return {
    instruction,
    facts,
    when,
    among,
    outcome: (...move: Move) => when(...move).outcome,
    /** Beijing time, as "2026-03-03T10:30". */
    at: (moment: string) => among({ now: new Date(`${moment}+08:00`) }),
    /** With the events that these moves cause. A refusal fails the test. */
    after: (...[move, ...rest]: Move[]): Story =>
      move ? story([...events, decide(commandOf(...move), facts)], around, notices).after(...rest) : among({}),
  };
}
export type Story = ReturnType<typeof story>;

/** An instruction whose first event is a maker's draft, unless `first` says otherwise. */
export function givenDraft(changes: object = {}, first: Partial<InstructionEvent> = {}): Story {
  const { now, calendar, terms, accounts } = QUIET_FUND;
  const usual = { fundCode: "F", type: "OTHER", amount: "1000.50", currency: "CNY", payDate: "2026-03-03" };
  const input = parse(instructionInputSchema, { ...usual, purpose: "交易佣金", payee: PAYEE, ...changes });
  const id = "00000000-0000-4000-8000-000000000001";
  const content = buildContent(input, { installation: "", id, number: "1", fundCode: "F" }, partiesOf(input, accounts));
  const created: InstructionEvent = {
    ...{ instructionId: id, action: "create", version: 1, at: toIso(now), actor: refOf(person("maker")) },
    ...{ from: null, to: "DRAFT", origin: "screen", content, digest: digestOf(content) },
    schedule: draftSchedule(calendar, terms.timing, content, now),
    ...first,
  };
  return story([created], QUIET_FUND, [FIRST_NOTICE]);
}

export const WHY = { reason: "已电话核实" };
export const accepting = (...acknowledge: string[]) => ({ ...WHY, acknowledge });

export const SEND: Move[] = [
  ["maker", "submit"],
  ["checker", "check"],
  ["signer", "sign"],
];
export const RELEASE: Move[] = [
  ["clerk", "review"],
  ["approver", "release"],
];

/** The shortest way from a draft to each status, where `paid` is what the clerk confirms a payment with. */
export const waysTo = (paid: Move[2]): Record<string, Move[]> => ({
  DRAFT: [],
  PENDING_CHECK: SEND.slice(0, 1),
  PENDING_SIGN: SEND.slice(0, 2),
  RECEIVED: SEND,
  PROCESSING: [...SEND, ["clerk", "claim"]],
  REVIEWED: [...SEND, ["clerk", "review"]],
  SUSPENDED: [...SEND, ["clerk", "suspend", WHY]],
  AWAITING_FUNDS: [...SEND, ["clerk", "await-funds"]],
  PAYING: [...SEND, ...RELEASE],
  EXECUTED: [...SEND, ...RELEASE, ["clerk", "confirm", paid]],
  FAILED: [...SEND, ...RELEASE, ["clerk", "fail", WHY], ["approver", "fail", WHY]],
  BOUNCED: [...SEND, ...RELEASE, ["clerk", "confirm", paid], ["clerk", "bounce", WHY], ["approver", "bounce", WHY]],
  REJECTED: [...SEND, ["clerk", "reject", WHY]],
  CANCELLED: [...SEND, ["signer", "cancel", WHY]],
});
export const WAY_TO = waysTo({ bankReference: "HV1" });

/** Given an instruction in this status, when someone acts, then: `given("REVIEWED").when("approver", "release")`. */
export const given = (status: string, changes?: object): Story => givenDraft(changes).after(...WAY_TO[status]!);
