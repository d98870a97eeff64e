import type { RowFilter } from "@/lib/domain/instructions/list-row";
import type { Side } from "@/lib/domain/platform/actor";
import type { MessageKey } from "@/lib/i18n/keys";
import { GROUPS } from "./groups";

export interface BuiltInView {
  label: MessageKey;
  filter: { needs?: "me"; status?: string };
  side?: Side;
}

const VIEWS: BuiltInView[] = [
  { label: "common.all", filter: {} },
  { label: "instructionLists.groups.mine", filter: { needs: "me" } },
  { label: "instructionLists.groups.active", filter: { status: GROUPS.active } },
  { label: "status.DRAFT", filter: { status: "DRAFT" }, side: "manager" },
  { label: "status.PENDING_CHECK", filter: { status: "PENDING_CHECK" }, side: "manager" },
  { label: "status.PENDING_SIGN", filter: { status: "PENDING_SIGN" }, side: "manager" },
  { label: "instructionLists.groups.withCustodian", filter: { status: GROUPS.withCustodian }, side: "manager" },
  { label: "instructionLists.groups.toReview", filter: { status: GROUPS.toReview }, side: "custodian" },
  { label: "instructionLists.groups.toRelease", filter: { status: GROUPS.toRelease }, side: "custodian" },
  { label: "status.PAYING", filter: { status: "PAYING" }, side: "custodian" },
  { label: "instructionLists.groups.heldUp", filter: { status: GROUPS.heldUp } },
  { label: "instructionLists.groups.unpaid", filter: { status: GROUPS.unpaid } },
];

/** An auditor has no work in hand, so only the whole list. */
export const builtInViewsOf = (side: Side | null): BuiltInView[] =>
  side ? VIEWS.filter((view) => (view.side ?? side) === side) : VIEWS.slice(0, 1);

/** The view that a list is in, however it is narrowed further. */
export function viewShowing(views: readonly BuiltInView[], { needs, status }: RowFilter): BuiltInView | undefined {
  return views.find(({ filter }) => (needs ? filter.needs : status && filter.status === status)) ?? views[0];
}
