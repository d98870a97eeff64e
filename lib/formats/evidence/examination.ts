import { Basis, type Proved } from "@/lib/domain/audit/evidence/basis";
import { atEntry, ensure } from "@/lib/domain/audit/evidence/fault";
import { judgeBalance, type SignedBalance } from "@/lib/domain/audit/evidence/judge-balance";
import { judgeStory, type ProvedEvent, type Story } from "@/lib/domain/audit/evidence/judge-story";
import { minorOf } from "@/lib/domain/instructions/content";
import { bodyHashOf, leafOf, type LogHeader, opaqueSubject } from "@/lib/domain/platform/log/entry";
import { sha256Hex } from "@/lib/domain/platform/log/sha256";
import { fromBase64 } from "@/lib/formats/signed-note";
import { verifyAhead, verifySignature } from "@/lib/formats/verify-signature";
import { type About, type Entry, type EntryForms, FEE_EVIDENCE_FORMAT, storedOf } from "./format";
import { HeaderRun } from "./header-run";
import { Logs, type Trust } from "./logs";

const MAX_STORIES_KEPT = 200;

export type { Trust };

const isInstructions = ({ kind }: LogHeader): boolean => kind.startsWith("instruction.");

/** Enough of a subject to tell it from others, in a form that does not keep the file's text alive. */
const markOf = ({ subject }: LogHeader): bigint => BigInt(`0x${subject.slice(0, 16)}`);

/** The entry's body, if the file shows it, once it is found to be the one that its header names. */
function opened({ header, salt = "", body, unsealed }: Entry, forms?: EntryForms): Proved | null {
  if (!body) return null;
  ensure(bodyHashOf(salt, forms?.body ?? body) === header.bodyHash, "bodyChanged");
  if (unsealed) ensure(bodyHashOf(unsealed.salt, unsealed.body) === body.sealed, "bodyChanged");
  return { header, body };
}

/** One pass over a file's entries. It holds the basis and the stories that have not ended, and little else. */
export class Examination {
  readonly logs: Logs;
  readonly basis: Basis;
  /** The first of the stories judged. */
  readonly stories: Story[] = [];
  readonly counts = { entries: 0, withheld: 0, stepsWithheld: 0, instructions: 0, executed: 0, late: 0 };
  balance: SignedBalance | null = null;
  private readonly run: HeaderRun | null;
  private readonly open = new Map<bigint, ProvedEvent[]>();
  private readonly ended = new Set<bigint>();
  private readonly files = new Set<string>();

  constructor(
    readonly about: About,
    trust: Trust,
  ) {
    this.logs = new Logs(about, trust);
    this.basis = new Basis(about.installation, about.calendar, verifySignature);
    this.run = about.scope.kind === "fund" ? new HeaderRun(this.logs, about.fundLog, about.scope) : null;
  }

  addBasis(entry: Entry): void {
    const { header } = entry;
    atEntry(header, () => {
      const proved = opened(entry);
      ensure(proved, "malformedBody");
      this.logs.requireIncluded(header, entry.proof);
      this.logs.requireInOrder("basis", header);
      if (header.log === this.about.fundLog) this.basis.addFundEntry(proved);
      else this.basis.addOrganisationEntry(proved);
    });
  }

  /** Starts on the signature of an event that is still some way off, and of which nothing has been checked. */
  prepareEvent(entry: unknown): Promise<void> | undefined {
    const { actor, signed } = (entry as Partial<ProvedEvent> | null)?.body ?? {};
    const key = actor && signed && this.basis.rosters.keyOf(actor.id, signed.keyFingerprint);
    return key ? verifyAhead(key, signed, signed.signature) : undefined;
  }

  addEvent(entry: Entry, forms: EntryForms): void {
    const { header } = entry;
    const { scope, fundLog } = this.about;
    atEntry(header, () => {
      ensure(header.log === fundLog, "foreignRecord");
      const proved = opened(entry, forms);
      if (this.run) this.run.add(header, leafOf(forms.header));
      else this.logs.requireIncluded(header, entry.proof);
      this.logs.requireInOrder("events", header);
      this.counts.entries++;
      if (scope.kind === "instruction") {
        ensure(
          proved && isInstructions(header) && header.subject === opaqueSubject(fundLog, scope.id),
          "foreignRecord",
        );
      }
      if (scope.kind === "balance") {
        ensure(proved && !this.balance, "foreignRecord");
        this.balance = judgeBalance(this.basis, proved, scope.id);
      } else if (!proved) this.withhold(header);
      else if (isInstructions(header)) this.tell(proved as Proved<object> as ProvedEvent, entry.stored);
      else this.basis.addFundEntry(proved);
    });
  }

  addFile({ sha256, base64 }: { sha256: string; base64: string }): void {
    const bytes = fromBase64(base64);
    ensure(bytes && sha256Hex(bytes) === sha256, "fileChanged", { file: sha256 });
    ensure(JSON.stringify(this.stories).includes(sha256), "foreignRecord");
    this.files.add(sha256);
  }

  finish(): void {
    this.run?.finish();
    // In a fund's file, these went on after the checkpoint was signed.
    for (const events of this.open.values()) this.judge(events);
    if (this.about.scope.kind === "balance") ensure(this.balance, "noEvents");
    else if (!this.run) {
      const [story] = this.stories;
      ensure(story, "noEvents");
      ensure(this.open.size === 0, "lastStepMissing");
      for (const { name, sha256 } of story.instruction.content.attachments) {
        ensure(this.files.has(sha256), "fileMissing", { file: name });
      }
    }
    this.logs.finish();
  }

  private withhold(header: LogHeader): void {
    const inPeriod = this.run?.inPeriod(header) ?? false;
    if (inPeriod) this.counts.withheld++;
    if (!isInstructions(header)) return;
    if (inPeriod && header.audience === "both") this.counts.stepsWithheld++;
    const mark = markOf(header);
    // An auditor may be granted less than the period; a party may be kept only from the other side's drafts.
    const owed = inPeriod && this.about.madeFor !== "auditor" && (header.audience === "both" || this.about.withDrafts);
    ensure(!owed && !this.open.has(mark) && !this.ended.has(mark), "withheld");
  }

  private tell(event: ProvedEvent, stored: Entry["stored"]): void {
    const mark = markOf(event.header);
    ensure(!this.ended.has(mark), "afterTheEnd");
    const events = this.open.get(mark) ?? [];
    events.push(event);
    this.open.set(mark, events);
    if (!stored) return;

    this.open.delete(mark);
    this.ended.add(mark);
    const { instruction } = this.judge(events);
    for (const [field, logged] of Object.entries(storedOf(instruction, minorOf(instruction.content)))) {
      const values = {
        number: instruction.content.number,
        field,
        logged: String(logged),
        stored: String(stored[field]),
      };
      ensure(stored[field] === logged, "tablesDiffer", values);
    }
  }

  private judge(events: ProvedEvent[]): Story {
    const { format, scope, withDrafts } = this.about;
    // A fund's file holds both rosters whole.
    const holdsConfirmers = format === FEE_EVIDENCE_FORMAT || scope.kind === "fund";
    const story = judgeStory(this.basis, events, { withDrafts, holdsConfirmers });
    this.counts.instructions++;
    if (story.instruction.status === "EXECUTED") this.counts.executed++;
    if (story.instruction.late) this.counts.late++;
    if (this.stories.length < MAX_STORIES_KEPT) this.stories.push(story);
    return story;
  }
}
