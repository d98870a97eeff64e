import { createHash, randomBytes } from "node:crypto";

/** All that the token's owner may do through the API. */
export const FULL_SCOPE = "all";

/** The prefix lets a secret scanner recognise one that has leaked. */
export const newToken = (): string => `hufu_${randomBytes(32).toString("base64url")}`;

/** A fast hash is enough for 256 random bits. */
export const tokenHash = (token: string): string => createHash("sha256").update(token).digest("hex");
