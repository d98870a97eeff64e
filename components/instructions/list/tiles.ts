import type { OrganisationKind } from "@/lib/domain/platform/actor";
import { addDays } from "@/lib/domain/platform/time";
import type { MessageKey } from "@/lib/i18n/keys";
import type { InstructionFilter } from "@/lib/server/instructions/queries/filter";
import { GROUPS } from "./groups";

export const AUDIT_DAYS = 30;

/** A count on the landing page. One filter gives both the number and the list that it opens. */
interface Tile {
  label: MessageKey;
  path: "/instructions" | "/queue";
  filter: InstructionFilter;
  tone?: "warning" | "success";
}

export function tilesFor(kind: OrganisationKind, today: string): Tile[] {
  const inList = (label: MessageKey, filter: InstructionFilter, tone?: Tile["tone"]): Tile => ({
    label,
    path: "/instructions",
    filter,
    tone,
  });
  const inQueue = (label: MessageKey, status: string, tone?: Tile["tone"]): Tile => ({
    label,
    path: "/queue",
    filter: { status },
    tone,
  });
  const executedToday = inList(
    "instructionLists.groups.executedToday",
    { status: "EXECUTED", from: today, to: today },
    "success",
  );
  const from = addDays(today, -AUDIT_DAYS);

  switch (kind) {
    case "manager":
      return [
        inList("status.DRAFT", { status: "DRAFT" }),
        inList("status.PENDING_CHECK", { status: "PENDING_CHECK" }),
        inList("status.PENDING_SIGN", { status: "PENDING_SIGN" }),
        inList("instructionLists.groups.withCustodian", { status: GROUPS.withCustodian }),
        inList("instructionLists.groups.heldUp", { status: GROUPS.heldUp }, "warning"),
        executedToday,
      ];
    case "custodian":
      return [
        inQueue("instructionLists.groups.toReview", GROUPS.toReview),
        inQueue("instructionLists.groups.toRelease", GROUPS.toRelease),
        inQueue("status.PAYING", "PAYING"),
        inQueue("instructionLists.groups.heldUp", GROUPS.heldUp, "warning"),
        executedToday,
      ];
    case "auditor":
      return [
        inList("status.EXECUTED", { status: "EXECUTED", from }),
        inList("instructionLists.row.late", { late: "true", from }, "warning"),
        inList("instructionLists.groups.unpaid", { status: GROUPS.unpaid, from }, "warning"),
        inList("origins.paper", { origin: "paper", from }),
      ];
    case "operator":
      return [];
  }
}
