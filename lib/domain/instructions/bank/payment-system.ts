import { z } from "zod";
import { momentText, uuidText } from "@/lib/domain/platform/text";

/** What both admins sign. */
const registrationSchema = z.object({
  installation: z.string(),
  tokenId: uuidText,
  name: z.string(),
  ownerId: uuidText,
  owner: z.string(),
});

export const paymentSystemSchema = z.object({
  content: registrationSchema,
  expiresAt: momentText.nullable(),
  registered: z.boolean().describe("Its answer fails a payment with nobody's signature"),
  inherited: z.boolean().describe("Registered by an upgrade, and not yet by two admins"),
  proposedBy: z.string().nullable(),
  confirmedBy: z.string().nullable(),
  actions: z.array(z.enum(["propose", "confirm", "withdraw"])),
});
export type PaymentSystemView = z.output<typeof paymentSystemSchema>;
