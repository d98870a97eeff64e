import { randomUUID } from "node:crypto";
import { z } from "zod";
import { MAX_PASSWORD_LENGTH, usernameText } from "@/lib/domain/people/schemas";
import { db } from "@/lib/server/platform/runtime";
import { passwordMatches } from "./passwords";

/** A long working day. */
export const SESSION_SECONDS = 12 * 60 * 60;

const credentialsSchema = z.object({ username: usernameText, password: z.string().max(MAX_PASSWORD_LENGTH) });

/** The new session's id, or null, whatever was wrong. */
export async function startSession(credentials: unknown): Promise<string | null> {
  const typed = credentialsSchema.safeParse(credentials).data;
  if (!typed) return null;
  const client = await db();
  const person = await client.person.findFirst({
    where: { username: typed.username, disabledAt: null },
    select: { id: true, passwordHash: true },
  });
  if (!(await passwordMatches(person?.passwordHash ?? null, typed.password)) || !person) return null;
  const createdAt = new Date();
  const expiresAt = new Date(createdAt.getTime() + SESSION_SECONDS * 1000);
  return (await client.session.create({ data: { id: randomUUID(), personId: person.id, createdAt, expiresAt } })).id;
}

export async function endSession(id: string): Promise<void> {
  await (await db()).session.updateMany({ where: { id, endedAt: null }, data: { endedAt: new Date() } });
}
