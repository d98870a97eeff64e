import { randomUUID } from "node:crypto";
import { z } from "zod";
import { mailDomainOf, originOf } from "@/lib/domain/platform/destinations";
import { invalid, refusal } from "@/lib/domain/platform/refusal";
import { text, uuidText } from "@/lib/domain/platform/text";
import { DEFAULT_LOCALE, LOCALES } from "@/lib/i18n/types";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { isAllowed } from "@/lib/server/platform/outbound/allow-list";
import { readMailSettings } from "@/lib/server/platform/outbound/send-mail";
import { seal } from "@/lib/server/platform/seal";
import { type Write, write } from "@/lib/server/platform/write";
import { CHANNEL_ADMINS, MAX_CHANNELS } from "./channels";

const locale = z.enum(LOCALES).default(DEFAULT_LOCALE);

export const channelSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("email"), personId: uuidText, address: text(200).pipe(z.email("NOT_A_MAILBOX")), locale }),
  z.object({ kind: z.literal("wecom"), name: text(60), address: text(500), locale }),
]);
type ChannelInput = z.output<typeof channelSchema>;

async function requireAllowed({ kind, address }: ChannelInput): Promise<string> {
  if (kind === "email" && !readMailSettings()) throw refusal("NO_MAIL_SERVER");
  const destination = kind === "email" ? mailDomainOf(address) : originOf(address);
  if (!destination) throw invalid({ field: "address", code: "NOT_A_WEB_ADDRESS" });
  if (!(await isAllowed(destination))) throw refusal("DESTINATION_NOT_ALLOWED", { destination }, "address");
  return destination;
}

async function ownerOf(
  w: Write,
  organisationId: string,
  input: ChannelInput,
): Promise<{ name: string; personId?: string }> {
  if (input.kind === "wecom") return { name: input.name };
  const { personId } = input;
  const person = await w.tx.person.findFirst({ where: { id: personId, organisationId, disabledAt: null } });
  if (!person) throw refusal("RECIPIENT_UNKNOWN", undefined, "personId");
  if (await w.tx.deliveryChannel.count({ where: { personId } })) throw refusal("MAILBOX_EXISTS", undefined, "personId");
  return { name: person.name, personId };
}

export async function addChannel(caller: Caller, input: ChannelInput): Promise<{ id: string }> {
  requireRole(caller.actor, ...CHANNEL_ADMINS);
  const { organisationId } = caller.actor;
  const destination = await requireAllowed(input);
  const shown = { kind: input.kind, shownAddress: input.kind === "email" ? input.address : destination };
  const id = randomUUID();
  const sealedAddress = seal(id, input.address);

  return write(caller, [organisationId], async (w) => {
    if ((await w.tx.deliveryChannel.count({ where: { organisationId } })) >= MAX_CHANNELS) {
      throw refusal("TOO_MANY_CHANNELS", { max: MAX_CHANNELS });
    }
    const body = { ...shown, ...(await ownerOf(w, organisationId, input)) };
    await w.tx.deliveryChannel.create({
      data: { id, organisationId, ...body, sealedAddress, locale: input.locale, toldKeys: [], createdAt: w.now },
    });
    w.record({ log: organisationId, kind: "channel.add", audience: "organisation", subjectId: id, body });
    return { id };
  });
}
