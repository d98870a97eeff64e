import type { PersonStatus } from "@/lib/domain/identity/roster";
import type { Person } from "@/lib/server/generated/prisma/client";

export function statusOf({ disabledAt, passwordHash }: Pick<Person, "disabledAt" | "passwordHash">): PersonStatus {
  if (disabledAt !== null) return "disabled";
  return passwordHash === null ? "invited" : "active";
}
