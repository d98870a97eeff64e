import { GROUPS } from "@/components/instructions/list/groups";
import { listHref } from "@/components/kit/ui/format";
import type { RowFilter } from "@/lib/domain/instructions/list-row";

/** The list as a queue: what is unfinished at one's own desks, unless the filter says otherwise. */
export const queueHref = (filter: RowFilter = {}): string =>
  listHref("/instructions", filter.needs ? filter : { status: GROUPS.active, desk: "mine", ...filter });
