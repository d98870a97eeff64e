import { notFound } from "next/navigation";
import { isRefusal } from "@/lib/domain/platform/refusal";

/** For pages: a record that is missing, or someone else's, shows the 404 page. */
export async function orNotFound<T>(query: Promise<T>): Promise<T> {
  try {
    return await query;
  } catch (error) {
    if (isRefusal(error) && error.kind === "not-found") notFound();
    throw error;
  }
}
