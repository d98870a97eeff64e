import { db } from "@/lib/server/platform/runtime";

/** People's names by id. */
export async function namesOfPeople(ids: (string | null)[]): Promise<(id: string | null) => string> {
  const where = { id: { in: [...new Set(ids.filter((id) => id !== null))] } };
  const people = where.id.in.length > 0 ? await db().person.findMany({ where, select: { id: true, name: true } }) : [];
  return (id) => people.find((person) => person.id === id)?.name ?? "";
}
