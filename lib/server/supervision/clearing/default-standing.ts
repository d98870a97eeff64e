import type { ValuesIn } from "@/lib/domain/agreements/matters/matter";
import type { Side } from "@/lib/domain/platform/actor";
import { fen } from "@/lib/domain/platform/money/money";
import {
  DEFAULT,
  DEFAULT_CLOSING,
  DEFAULT_NAMING,
  DEFAULT_PAYMENT,
  DEFAULT_SALE,
  DEFAULT_SEIZURE,
  DEFAULT_STOP,
} from "@/lib/domain/supervision/clearing/default";
import type { TimetableRow } from "@/lib/domain/supervision/clearing/timetable";
import { firstStep, hasStep, stepsOf } from "@/lib/server/agreements/matters/courses";
import type { Matter } from "@/lib/server/generated/prisma/client";

export interface DefaultStanding extends ValuesIn<typeof DEFAULT> {
  title: string;
  cover: bigint | null;
  outstanding: bigint;
  /** The value of what the manager has named, and of what the custodian has taken. */
  named: bigint;
  seized: bigint;
  /** As it was signed. A seizure for a repo starts a new one. */
  rows: Partial<Record<TimetableRow["step"], TimetableRow>>;
  isClosed: boolean;
  tasks: (TimetableRow & { side: Side })[];
}

const totalOf = (steps: { content: { found: { total: string } } }[]): bigint =>
  steps.reduce((sum, { content }) => sum + fen(content.found.total), 0n);

/** From a default's confirmed steps. */
export function defaultStandingOf(course: Matter[]): DefaultStanding {
  const { values, found, title } = firstStep(course, DEFAULT).content;
  const seizures = stepsOf(course, DEFAULT_SEIZURE);
  const paid = [...stepsOf(course, DEFAULT_PAYMENT), ...stepsOf(course, DEFAULT_SALE)].sort((a, b) => a.seq - b.seq);
  const outstanding = fen(paid.at(-1)?.content.found.outstanding ?? values.amount);
  const timetable = [found, ...seizures.map(({ content }) => content.found)].flatMap((one) => one.timetable ?? []);
  const rows: DefaultStanding["rows"] = Object.fromEntries(timetable.map((row) => [row.step, row]));
  const [named, seized] = [totalOf(stepsOf(course, DEFAULT_NAMING)), totalOf(seizures)];
  const isClosed = hasStep(course, DEFAULT_CLOSING);
  const isDone = { name: named + seized > 0n, pay: false, stop: hasStep(course, DEFAULT_STOP), sell: false };
  const tasks = (isClosed || outstanding === 0n ? [] : Object.values(rows))
    .filter(({ step }) => !isDone[step])
    .map((row) => ({ ...row, side: row.step === "name" || row.step === "pay" ? "manager" : "custodian" }) as const);
  const cover = found.cover === undefined ? null : fen(found.cover);
  return { ...values, title, cover, outstanding, named, seized, rows, isClosed, tasks };
}
