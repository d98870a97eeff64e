import type { AccessRole } from "@/lib/domain/platform/actor";
import type { MessageKey } from "@/lib/i18n/keys";

/** The tabs of /connections, which opens at the first that a person has. Each page does its own guarding. */
export const CONNECTION_TABS: readonly { href: string; label: MessageKey; roles: readonly AccessRole[] }[] = [
  { href: "/connections/delivery", label: "connections.delivery.title", roles: ["managerAdmin", "custodianAdmin"] },
  { href: "/connections/systems", label: "systems.title", roles: ["managerAdmin", "custodianAdmin"] },
  { href: "/connections/payments", label: "bank.title", roles: ["custodianAdmin"] },
  { href: "/connections/webhooks", label: "webhooks.title", roles: ["managerAdmin", "custodianAdmin"] },
  { href: "/connections/tokens", label: "tokens.title", roles: ["admin"] },
  {
    href: "/connections/allowed",
    label: "connections.allowed.title",
    roles: ["operator", "managerAdmin", "custodianAdmin"],
  },
];

export const CONNECTION_ROLES = CONNECTION_TABS.flatMap(({ roles }) => roles);
