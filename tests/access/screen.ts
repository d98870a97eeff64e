import { randomUUID } from "node:crypto";
import { encode } from "next-auth/jwt";
import { sessionCookie } from "@/lib/server/identity/sign-in/session-cookie";
import type { TestDatabase } from "../support/database";

/** The headers that a person's browser sends once they have signed in. */
export async function screenHeaders({ cast, db, runtime }: TestDatabase, username: string) {
  const createdAt = new Date();
  const expiresAt = new Date(createdAt.getTime() + 3_600_000);
  const data = { id: randomUUID(), personId: cast.accounts[username]!.id, createdAt, expiresAt };
  await db.session.create({ data });
  const token = await encode({ token: { sub: data.id }, secret: runtime.secrets.session });
  return { cookie: `${sessionCookie(runtime).name}=${token}`, origin: new URL(runtime.settings.publicUrl).origin };
}
