import { ROUTES } from "@/lib/api/routes";
import type { apiClient } from "../support/api";
import type { TestDatabase } from "../support/database";

/** An endless stream, and files that are slow to make. */
const LEFT_OUT = /^\/live$|evidence$|\.pdf$|\/pdf$|\/export$|\/package$/;

/** Reads every list, and every fund, instruction, booking and notice. Gives the requests that broke. */
export async function unreadable(
  { db }: TestDatabase,
  api: ReturnType<typeof apiClient>,
  ...readers: string[]
): Promise<string[]> {
  const idsOf = (rows: { id: string }[]) => rows.map(({ id }) => id);
  const select = { id: true };
  const records = {
    // Printing is slow, so one of each sort that was paid.
    "/instructions/{id}/receipt": idsOf(
      await db.instruction.findMany({
        where: { executedAt: { not: null } },
        distinct: ["origin", "status", "currency"],
        orderBy: { id: "asc" },
      }),
    ),
    "/funds/{code}": (await db.fund.findMany()).map(({ code }) => code),
    "/instructions/{id}": idsOf(await db.instruction.findMany({ select })),
    "/bookings/{id}": idsOf(await db.booking.findMany({ select })),
    "/notices/{id}": idsOf(await db.notice.findMany({ select })),
  };
  const paths = ROUTES.filter(({ method, path }) => method === "GET" && !LEFT_OUT.test(path))
    .flatMap(({ path }) => {
      const [prefix, names] = Object.entries(records).find(([start]) => path.startsWith(start)) ?? [];
      return prefix && names ? names.map((name) => path.replace(/\{\w+\}/, name)) : [path];
    })
    .filter((path) => !path.includes("{"));

  const broken: string[] = [];
  for (const path of paths) {
    for (const username of readers) {
      // The client also throws on an answer that is not as the API describes it.
      if ((await api.get(username, path)).status >= 500) broken.push(`${username} ${path}`);
    }
  }
  return broken;
}
