import { randomBytes } from "node:crypto";
import { sha256Hex } from "@/lib/domain/platform/log/sha256";

/** The prefix lets a secret scanner recognise one that has leaked. */
export const newToken = (): string => `hufu_${randomBytes(32).toString("base64url")}`;

/** A fast hash is enough for 256 random bits. */
export const tokenHash = (token: string): string => sha256Hex(token);
