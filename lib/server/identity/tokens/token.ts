import { createHash, randomBytes } from "node:crypto";

/** The prefix lets a secret scanner recognise one that has leaked. */
export const newToken = (): string => `hufu_${randomBytes(32).toString("base64url")}`;

/** A fast hash is enough for 256 random bits. */
export const tokenHash = (token: string): string => createHash("sha256").update(token).digest("hex");
