import { z } from "zod";
import { mailDomainOf } from "@/lib/domain/platform/destinations";
import { parseEnvironment } from "@/lib/server/platform/settings";
import { isAllowed } from "./allow-list";
import type { OutboundFault } from "./post-json";

const TIMEOUT_MS = 10_000;

const settingsSchema = z
  .object({
    SMTP_URL: z.url({ protocol: /^smtps?$/, error: "must look like smtps://user:password@host:465" }).optional(),
    SMTP_FROM: z.email("must be the mailbox that mail is sent from").optional(),
  })
  .refine(({ SMTP_URL, SMTP_FROM }) => !SMTP_URL || SMTP_FROM, {
    path: ["SMTP_FROM"],
    error: "must be set with SMTP_URL",
  });

/** Null where the operator has named no mail server. */
export function readMailSettings(): { url: string; from: string } | null {
  const { SMTP_URL: url, SMTP_FROM: from } = parseEnvironment(settingsSchema);
  return url && from ? { url, from } : null;
}

export type MailFault = OutboundFault | "noMailServer";

/** Sends plain text to a mailbox whose domain is on the operator's allow-list. Null once the server has taken it. */
export async function sendMail(mail: { to: string; subject: string; text: string }): Promise<MailFault | null> {
  const settings = readMailSettings();
  if (!settings) return "noMailServer";
  if (!(await isAllowed(mailDomainOf(mail.to)))) return "notAllowed";
  const url = new URL(settings.url);
  for (const limit of ["connectionTimeout", "greetingTimeout", "socketTimeout"])
    url.searchParams.set(limit, `${TIMEOUT_MS}`);
  // A password never crosses the network in the clear.
  if (url.password) url.searchParams.set("requireTLS", "true");
  const { createTransport } = await import("nodemailer");
  try {
    await createTransport(url.href).sendMail({ ...mail, from: settings.from });
    return null;
  } catch (error) {
    return error instanceof Error && "responseCode" in error ? "refused" : "unreachable";
  }
}
