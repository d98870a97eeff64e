import type { Duty } from "@/lib/domain/platform/actor";
import type { MessageKey } from "@/lib/i18n/keys";

/** The tabs of /connections, which opens at the first that a person has. Each page does its own guarding. */
export const CONNECTION_TABS: readonly { href: string; label: MessageKey; duties: readonly Duty[] }[] = [
  { href: "/connections/delivery", label: "connections.delivery.title", duties: ["managerAdmin", "custodianAdmin"] },
  { href: "/connections/systems", label: "systems.title", duties: ["managerAdmin", "custodianAdmin"] },
  { href: "/connections/payments", label: "bank.title", duties: ["custodianAdmin"] },
  { href: "/connections/webhooks", label: "webhooks.title", duties: ["managerAdmin", "custodianAdmin"] },
  { href: "/connections/tokens", label: "tokens.title", duties: ["admin"] },
  {
    href: "/connections/allowed",
    label: "connections.allowed.title",
    duties: ["operator", "managerAdmin", "custodianAdmin"],
  },
];

export const CONNECTION_DUTIES = CONNECTION_TABS.flatMap(({ duties }) => duties);
