import { notFound } from "@/lib/domain/platform/refusal";
import { isUuid } from "@/lib/domain/platform/text";

/** What `find` gives. A malformed id, which the database would refuse with an error, is not found like any other. */
export async function findById<Row>(id: string, find: () => Promise<Row | null | undefined>): Promise<Row> {
  const found = isUuid(id) && (await find());
  if (!found) throw notFound();
  return found;
}
