const MAIL_DOMAIN = /^@(?:[a-z0-9](?:[a-z0-9-]*[a-z0-9])?\.)+[a-z]{2,}$/;

/** The origin of a web address that could be sent to, or null. */
export function originOf(address: string): string | null {
  const url = URL.parse(address);
  const sound = url && /^https?:$/.test(url.protocol) && !url.username && !url.password && !url.host.includes("*");
  return sound ? url.origin : null;
}

export const mailDomainOf = (mailbox: string): string => mailbox.slice(mailbox.lastIndexOf("@")).toLowerCase();

/** An entry of the allow-list in its one spelling: an origin or an @domain. A path would promise what is not checked. */
export function readDestination(typed: string): string | null {
  const entry = typed.trim().toLowerCase();
  if (MAIL_DOMAIN.test(entry)) return entry;
  const origin = originOf(entry);
  return origin && new URL(entry).href === `${origin}/` ? origin : null;
}
