import type { PersonRef } from "@/lib/domain/platform/actor";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import type { FileRef } from "@/lib/domain/platform/text";
import type { AuditorAccess } from "./access/record-auditor-access";

/*
 * What this area stores as JSON or as a closed set of words: the types of the columns that prisma/schema marks
 * `/// [Name]`, and the body of each kind of log entry. Every area has such a file. A released kind keeps its body.
 */
declare global {
  namespace Stored {
    type Audience = import("@/lib/domain/platform/log/entry").Audience;
    type Caps = import("@/lib/domain/platform/actor").Caps;
    type Currency = import("@/lib/domain/platform/money/currency").Currency;
    type Flow = import("@/lib/domain/platform/instruction-types").Flow;
    type InstructionType = import("@/lib/domain/platform/instruction-types").InstructionType;
    type KeyAlgorithm = import("@/lib/domain/platform/signature").KeyAlgorithm;
    type KeyStatus = import("@/lib/domain/platform/signature").KeyStatus;
    type OrganisationKind = import("@/lib/domain/platform/actor").OrganisationKind;
    type Origin = import("@/lib/domain/platform/instruction-types").Origin;
    type Params = import("@/lib/domain/platform/refusal").Params;
    type PublicKey = import("@/lib/domain/platform/signature").PublicKey;
    type Role = import("@/lib/domain/platform/actor").Role;
    type Side = import("@/lib/domain/platform/actor").Side;
    type Status = import("@/lib/domain/platform/instruction-statuses").Status;
    type CheckResults = CheckResult[];
    type FileRefs = FileRef[];
    type Signed<Content> = { content: Content; signed: SignedAct };
    type Reason = { reason: string };
    type Named = { id: string; name: string };

    type ProposalStatus = import("@/lib/domain/platform/proposal").ProposalStatus;
    type SignedAct = import("@/lib/domain/platform/signature").SignedAct;
    type OutgoingTarget = import("./proposals/kind").Place & { id: string };
    type Seconded = { actor: PersonRef; signed: SignedAct };
    type Proposed<Content> = Signed<Content> & { seconded?: Seconded; number?: string; code?: string };

    /** The four entries of a kind of proposal, with what it adds to its first and to its confirmation. */
    type ProposalBodies<
      Name extends string,
      Content,
      AtProposal = object,
      AtConfirmation = object,
      As extends string = "confirm",
    > = Record<`${Name}.propose`, Proposed<Content> & AtProposal> &
      Record<`${Name}.${As}`, Proposed<Content> & AtConfirmation> &
      Record<`${Name}.${"decline" | "withdraw"}`, { reason: string | null; signed?: SignedAct; group?: string }>;

    interface LogBodies extends ProposalBodies<"outgoing", unknown, { kind: string }> {
      "second-admin.require": object;
      "second-admin.propose": Proposed<object>;
      "second-admin.waive": object;
      "alarm.acknowledge": {
        alarm: { kind: string; record: string; fundId: string | null; params: Params };
        note: string;
      };
      "audit.view": Omit<AuditorAccess, "action">;
      "audit.export": Omit<AuditorAccess, "action">;
      "import.mapping": { kind?: string; headings: string[]; mapping: (string | null)[] | null };
      "destination.allow": { destination: string };
      "destination.disallow": { destination: string };
    }
  }
}
