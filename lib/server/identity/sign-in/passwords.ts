import { randomUUID } from "node:crypto";
import { hash, verify } from "@node-rs/argon2";

/** OWASP's first choice of costs for Argon2id, which is the library's default variant. */
const COSTS = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

// An input method may type the same password in full-width characters.
const normal = (password: string): string => password.normalize("NFKC");

export const hashPassword = (password: string): Promise<string> => hash(normal(password), COSTS);

let decoy: Promise<string> | undefined;

/** Does the same work with no hash as with one, so that the delay does not tell which accounts exist. */
export async function passwordMatches(passwordHash: string | null, password: string): Promise<boolean> {
  const decoyHash = await (decoy ??= hashPassword(randomUUID()));
  return (await verify(passwordHash ?? decoyHash, normal(password))) && passwordHash !== null;
}
