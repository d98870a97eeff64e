import { isIP } from "node:net";
import { z } from "zod";
import { parseEnvironment } from "@/lib/server/platform/settings";

const schema = z.object({
  TRUST_PROXY: z
    .string()
    .regex(/^(\d|true|false)$/, "must be the number of proxies in front of Hufu, usually 1")
    .transform((value) => Number(value === "true" || (value !== "false" && value)))
    .default(0),
});

export function readTrustedProxies(): number {
  return parseEnvironment(schema).TRUST_PROXY;
}

/** Each trusted proxy appends the address it was called from; whatever stands further left is the client's own claim. */
export function clientAddress(socketAddress: string, forwardedFor: string | undefined, trustedProxies: number): string {
  const forwarded = trustedProxies > 0 ? forwardedFor?.split(",").at(-trustedProxies)?.trim() : undefined;
  const address = forwarded && isIP(forwarded) ? forwarded : socketAddress;
  return address.replace(/^::ffff:(?=\d+\.)/, "");
}
