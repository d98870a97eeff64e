import type { Calendar, CalendarYear } from "@/lib/domain/agreements/calendar/calendar";
import type { Agreed } from "@/lib/domain/agreements/fund-life/agreed";
import { CLOSING, RENAMING } from "@/lib/domain/agreements/fund-life/kinds";
import type { FundProposal } from "@/lib/domain/agreements/fund-proposal";
import type { JoinContent } from "@/lib/domain/agreements/joining";
import type { ContentOf } from "@/lib/domain/agreements/matters/matter";
import type { ConfirmedNotice, NoticeContent } from "@/lib/domain/agreements/notices/notice";
import { effectiveAtOf, succession } from "@/lib/domain/agreements/notices/take-effect";
import { readTerms, type Terms } from "@/lib/domain/agreements/terms/terms";
import type { FeeContent } from "@/lib/domain/instructions/debts/fee-payment";
import { type AccessRole, type Actor, hasRole, type PersonRef, type Side } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import type { LogHeader } from "@/lib/domain/platform/log/entry";
import { inPlaceOf } from "@/lib/domain/platform/one-sided";
import type { PersonKey, SignedAct, Verify, VerifyingKey } from "@/lib/domain/platform/signature";
import { ensure } from "./fault";
import { Rosters } from "./rosters";

/** An entry whose body has been proved to be the log's. */
export interface Proved<Body = Record<string, unknown>> {
  header: LogHeader;
  body: Body;
}

type SignedEntry<Content, More = object> = Proved<{ actor: PersonRef; signed: SignedAct; content: Content } & More>;

interface Dated {
  seq: number;
  effectiveAt: Date;
  rank: number;
}

/** A fund's first terms, or a change to the version before. */
type AgreedTerms = Pick<FundProposal, "installation" | "terms"> & { baseVersion?: number; fundCode?: string };

const ADMINS: AccessRole[] = ["managerAdmin", "custodianAdmin"];
const CONFIRMERS: AccessRole[] = ["custodianAdmin", "approver"];

const inForce = <T extends Dated>(all: T[], seq: number, at: string): T | undefined => {
  const moment = Date.parse(at);
  return succession(all.filter((one) => one.seq < seq && one.effectiveAt.getTime() <= moment)).at(-1);
};

/** What instructions are judged by: the rosters, the fund's terms and notices, the standing of keys, the calendar. */
export class Basis {
  readonly rosters: Rosters;
  readonly renamings: { at: string; name: string }[] = [];
  /** Where the file shows that the record closed. */
  closedOn: string | undefined;
  private proposal: FundProposal | undefined;
  /** Where the party that was absent at first has joined. */
  private joined: (Pick<LogHeader, "seq" | "at"> & JoinContent["organisation"]) | undefined;
  /** Each content that one side has signed and put to the other, by its digest. */
  private readonly proposals = new Map<string, { at: string; by: PersonRef }>();
  private readonly terms: (Dated & { id: string; terms: Terms })[] = [];
  private readonly notices: (Dated & ConfirmedNotice)[] = [];
  private readonly keysConfirmedAt = new Map<string, number>();
  private readonly keysRevokedAt = new Map<string, number>();
  private readonly stoppedSystemKeys = new Map<string | undefined, VerifyingKey>();
  private readonly feesUsedBy = new Map<string, string>();
  private readonly savedYears: { at: number; year: string; days: CalendarYear }[] = [];

  constructor(
    readonly installation: string,
    private readonly shippedCalendar: Calendar,
    readonly verify: Verify,
  ) {
    this.rosters = new Rosters(installation, verify);
  }

  get fund(): FundProposal {
    ensure(this.proposal, "noFund");
    return this.proposal;
  }

  /** A party that has joined stands in the absent one's place. */
  get parties(): Pick<FundProposal, "managerId" | "custodianId"> {
    const { managerId, custodianId, absent } = this.fund;
    return { managerId, custodianId, ...(absent && this.joined && { [`${absent.side}Id`]: this.joined.id }) };
  }

  get joinedAt(): string | undefined {
    return this.joined?.at;
  }

  /** The party that had not joined before entry `seq`. */
  absentAt(seq: number): Side | null {
    return seq > (this.joined?.seq ?? Infinity) ? null : (this.fund.absent?.side ?? null);
  }

  addOrganisationEntry({ header, body }: Proved): void {
    if (header.kind !== "calendar.set") return this.rosters.add(header, body);
    const { year, days } = body as { year: string; days: CalendarYear };
    this.savedYears.push({ at: Date.parse(header.at), year, days });
  }

  /** Takes the fund's entries that are not an instruction's, in the order of its log. */
  addFundEntry(entry: Proved): void {
    switch (entry.header.kind) {
      case "fund.propose":
        this.proposal ??= entry.body.content as FundProposal;
        return this.propose(entry as SignedEntry<FundProposal>, "custodianAdmin");
      case "fund.confirm":
      case "terms.confirm":
        return this.confirmTerms(entry as SignedEntry<AgreedTerms, { termsId: string }>);
      case "terms.propose":
        return this.propose(entry as SignedEntry<AgreedTerms>, ...ADMINS);
      case "notice.propose":
        return this.propose(entry as SignedEntry<NoticeContent>, "managerAdmin");
      case "notice.confirm":
        return this.confirmNotice(entry as SignedEntry<NoticeContent, { rank: number; effectiveAt: string }>);
      case "fund.rename": {
        const agreed = entry.body.agreed as Agreed<ContentOf<typeof RENAMING>>;
        this.requireAgreed(entry.header, agreed, RENAMING.name);
        return void this.renamings.push({ at: entry.header.at, name: agreed.content.values.newName });
      }
      case "fund.close":
        this.requireAgreed(entry.header, entry.body.agreed as Agreed, CLOSING.name);
        return void (this.closedOn = entry.body.closedOn as string);
      case "join.propose":
        return this.propose(entry as SignedEntry<JoinContent>, ...ADMINS);
      case "join.confirm":
        return this.confirmJoining(entry as SignedEntry<JoinContent>);
      case "key.confirm": {
        const confirmed = entry as SignedEntry<{ installation: string; key: VerifyingKey }>;
        this.requireSigned(confirmed, ...CONFIRMERS);
        return void this.keysConfirmedAt.set(confirmed.body.content.key.fingerprint, entry.header.seq);
      }
      case "key.stop": {
        const key = entry.body.key as VerifyingKey;
        this.stoppedSystemKeys.set(key.fingerprint, key);
        return void this.keysRevokedAt.set(key.fingerprint, entry.header.seq);
      }
      case "key.revoke":
        return void this.keysRevokedAt.set((entry.body.key as VerifyingKey).fingerprint, entry.header.seq);
      default:
        return this.checkAnySignature(entry as Proved<{ actor?: PersonRef | null; signed?: SignedAct }>);
    }
  }

  /** A person as the roster of the fund's manager or custodian had them. */
  actorAt(person: PersonRef, at: string): Actor {
    const { managerId, custodianId } = this.parties;
    const { joined } = this;
    const isEarly = person.organisationId === joined?.id && Date.parse(at) < Date.parse(joined.at);
    ensure(!isEarly, "notOnRoster", { name: person.name });
    const standings = this.rosters.standingsAt(person, at);
    const latest = standings.at(-1);
    ensure(latest && [managerId, custodianId].includes(person.organisationId), "notOnRoster", { name: person.name });
    const { id, name, username, organisationId } = person;
    return {
      id,
      name,
      username,
      organisationId,
      organisationKind: person.organisationId === managerId ? "manager" : "custodian",
      organisationName: this.rosters.names.get(person.organisationId) ?? "",
      roles: standings.flatMap(({ roles }) => roles),
      caps: latest.caps,
    };
  }

  /** A vouched-for key, as it stood in this fund just before entry `seq`. */
  keyAt(personId: string, fingerprint: string | undefined, seq: number): PersonKey | undefined {
    const key = this.rosters.keyOf(personId, fingerprint);
    if (!key) return undefined;
    const happened = (events: Map<string, number>): boolean => (events.get(key.fingerprint) ?? Infinity) < seq;
    const confirmedBy = happened(this.keysConfirmedAt) ? [this.parties.custodianId] : [];
    return {
      algorithm: key.algorithm,
      publicKey: key.publicKey,
      fingerprint: key.fingerprint,
      id: key.fingerprint,
      personId,
      confirmedBy,
      status: happened(this.keysRevokedAt) ? "revoked" : "active",
    };
  }

  /** A system's key counts through the notice, so it is among an instruction's keys only once it has been stopped. */
  stoppedKeyAt(systemId: string, fingerprint: string | undefined, seq: number): PersonKey | undefined {
    const key = this.stoppedSystemKeys.get(fingerprint);
    if (!key || (this.keysRevokedAt.get(key.fingerprint) ?? Infinity) >= seq) return undefined;
    return { ...key, id: systemId, personId: systemId, confirmedBy: [], status: "revoked" };
  }

  /** Notes that an instruction rests on a fee's confirmations, and gives the number of one that already did. */
  useFee({ type, month, attempt }: FeeContent, number: string): string | null {
    const key = [type, month, attempt].join();
    const earlier = this.feesUsedBy.get(key) ?? null;
    this.feesUsedBy.set(key, earlier ?? number);
    return earlier;
  }

  noticeAt(seq: number, at: string): ConfirmedNotice | null {
    return inForce(this.notices, seq, at) ?? null;
  }

  /** Paper may have arrived before the fund's first terms took effect; those then apply. */
  termsAt(seq: number, at: string): { id: string; terms: Terms } {
    const found = inForce(this.terms, seq, at) ?? this.terms[0];
    ensure(found, "noFund");
    return found;
  }

  /** More than one only where the calendar was saved at that very moment: two logs give no finer order than time. */
  calendarsAt(at: string): Calendar[] {
    const moment = Date.parse(at);
    let calendar = this.shippedCalendar;
    const replaced: Calendar[] = [];
    for (const saved of this.savedYears.filter((year) => year.at <= moment)) {
      if (saved.at === moment) replaced.push(calendar);
      calendar = { ...calendar, [saved.year]: saved.days };
    }
    return [calendar, ...replaced];
  }

  private requireSigned({ header, body }: SignedEntry<{ installation: string }>, ...roles: AccessRole[]): void {
    const { actor, signed, content } = body;
    ensure(content.installation === this.installation, "foreignRecord");
    ensure(signed.action === header.kind && signed.digest === digestOf(content), "signedOther", { name: actor.name });
    this.rosters.requireSigned(actor, header.at, signed);
    const signer = inPlaceOf(this.actorAt(actor, header.at), this.absentAt(header.seq));
    ensure(hasRole(signer, ...roles), "roleLacking", { name: actor.name });
  }

  private propose(
    entry: SignedEntry<{ installation: string }, { seconded?: { actor: PersonRef; signed: SignedAct } }>,
    ...roles: AccessRole[]
  ): void {
    this.requireSigned(entry, ...roles);
    const { signed, actor, seconded } = entry.body;
    if (seconded) {
      const second = { header: { ...entry.header, kind: "outgoing.confirm" }, body: { ...entry.body, ...seconded } };
      this.requireSigned(second, ...roles);
      const isColleague = seconded.actor.organisationId === actor.organisationId && seconded.actor.id !== actor.id;
      ensure(isColleague, "roleLacking", { name: seconded.actor.name });
    }
    this.proposals.set(signed.digest, { at: entry.header.at, by: actor });
  }

  /** Gives the moment at which the other side proposed it or, in a one-sided fund, a colleague did. */
  private confirm(entry: SignedEntry<{ installation: string }>, ...roles: AccessRole[]): Date {
    this.requireSigned(entry, ...roles);
    const proposal = this.proposals.get(entry.body.signed.digest);
    const apart = this.absentAt(entry.header.seq) ? "id" : "organisationId";
    ensure(proposal && proposal.by[apart] !== entry.body.actor[apart], "neverProposed");
    return new Date(proposal.at);
  }

  /** An entry that rests on a matter of this fund's, which an admin of each side has signed. */
  private requireAgreed(header: LogHeader, { content, proposed, confirmed }: Agreed, kind: string): void {
    ensure(content.kind === kind && content.fundCode === this.fund.code, "foreignRecord");
    const entryOf = ({ at, actor, signed }: Agreed["proposed"], step: string): SignedEntry<Agreed["content"]> => ({
      header: { ...header, at, kind: `matter.${step}` },
      body: { actor, signed, content },
    });
    this.propose(entryOf(proposed, "propose"), ...ADMINS);
    this.confirm(entryOf(confirmed, "confirm"), ...ADMINS);
  }

  private confirmJoining(entry: SignedEntry<JoinContent>): void {
    const { seq, at } = entry.header;
    const { actor, content } = entry.body;
    ensure(content.fundCode === this.fund.code && content.side === this.absentAt(seq), "foreignRecord");
    ensure(actor.organisationId === content.organisation.id, "roleLacking", { name: actor.name });
    this.joined = { seq, at, ...content.organisation };
    this.confirm(entry, `${content.side}Admin`);
  }

  private confirmTerms(entry: SignedEntry<AgreedTerms, { termsId: string }>): void {
    this.confirm(entry, ...ADMINS);
    const { header, body } = entry;
    const { baseVersion = 0, fundCode } = body.content;
    const isOurs = baseVersion === 0 ? body.signed.digest === digestOf(this.fund) : fundCode === this.fund.code;
    ensure(isOurs && baseVersion === this.terms.length, "neverProposed");
    this.terms.push({
      id: body.termsId,
      terms: readTerms(body.content.terms),
      seq: header.seq,
      effectiveAt: new Date(header.at),
      rank: header.seq,
    });
  }

  private confirmNotice(entry: SignedEntry<NoticeContent, { rank: number; effectiveAt: string }>): void {
    const byAdmin = this.absentAt(entry.header.seq) === "custodian";
    const receivedAt = this.confirm(entry, ...(byAdmin ? ADMINS : CONFIRMERS));
    const { seq, at } = entry.header;
    const { content, signed, rank } = entry.body;
    ensure(content.fundCodes.includes(this.fund.code), "foreignRecord");
    const statedAt = content.statedEffectiveAt ? new Date(content.statedEffectiveAt) : null;
    const times = { noticeDate: content.noticeDate, statedAt, receivedAt, confirmedAt: new Date(at) };
    const due = effectiveAtOf(this.termsAt(seq, at).terms.notice.takesEffect, times);
    ensure(due.ok && due.value.getTime() === Date.parse(entry.body.effectiveAt), "noticeTime", {
      number: content.number,
    });
    this.notices.push({ id: content.id, digest: signed.digest, content, seq, effectiveAt: due.value, rank });
  }

  /** A kind with no rule here stands on its proof, and on its signature if that is by its actor's own key. */
  private checkAnySignature({
    body: { actor, signed },
  }: Proved<{ actor?: PersonRef | null; signed?: SignedAct }>): void {
    const key = actor && signed && this.rosters.keyOf(actor.id, signed.keyFingerprint);
    if (key) ensure(this.verify(key, signed, signed.signature), "badSignature", { name: actor.name });
  }
}
