import type { Finding } from "@/lib/domain/instructions/findings";
import { MISTYPED } from "@/lib/domain/instructions/reason-codes";
import { OPEN, UNSENT } from "@/lib/domain/platform/instruction-statuses";
import { Prisma } from "@/lib/server/generated/prisma/client";

type Where = Prisma.InstructionWhereInput;

const path = ["rejectedFor"];

const absent = (equals: string | typeof Prisma.DbNull): Where => ({ progress: { path: ["absentSide"], equals } });

/** A custodian that has not joined receives nothing in Hufu, and releases nothing. */
const WITH_CUSTODIAN: Where = { OR: [absent(Prisma.DbNull), absent("manager")] };
const UNSENT_YET: Where = { OR: [{ status: { in: [...UNSENT] } }, { status: "RECEIVED", ...absent("custodian") }] };

/** A paper arrived once, as the record that corrects a mistyped one has it. */
const SENT: Where = {
  receivedAt: { not: null },
  AND: { OR: [WITH_CUSTODIAN, { releasedAt: { not: null } }] },
  OR: [
    { status: { not: "REJECTED" } },
    { progress: { path, equals: Prisma.DbNull } },
    { NOT: { progress: { path, equals: MISTYPED } } },
  ],
};
const releasedLate = (equals: boolean): Where => ({ progress: { path: ["releasedLate"], equals } });

export function withFinding(finding: Finding, now: Date): Where {
  const conditions: Record<Finding, Where> = {
    sent: SENT,
    sentFromDraft: { ...SENT, origin: { in: ["screen", "import", "api"] } },
    arrivedOnTime: { ...SENT, late: false },
    arrivedLate: { ...SENT, late: true },
    released: { releasedAt: { not: null }, ...WITH_CUSTODIAN },
    releasedOnTime: releasedLate(false),
    releasedLate: releasedLate(true),
    pastDue: { OR: [releasedLate(true), { status: { in: [...OPEN] }, dueAt: { lt: now }, ...WITH_CUSTODIAN }] },
    unsent: UNSENT_YET,
    unsentPastDeadline: { ...UNSENT_YET, deadline: { lt: now } },
    // Every array contains the empty one, and none is stored until it has a member.
    warned: { progress: { path: ["acknowledged"], array_contains: [] } },
  };
  return conditions[finding];
}
