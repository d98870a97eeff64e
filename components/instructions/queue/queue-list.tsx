import { ChevronDown, ChevronLeft, ChevronUp, Layers, Play } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TimeLeft } from "@/components/instructions/list/time-left";
import { Key, KEYS, MAIN_KEY } from "@/components/kit/keyboard/keys";
import { Amount, Button, Link, LinkButton, StatusBadge } from "@/components/kit/ui";
import type { ListedInstruction } from "@/lib/server/instructions/queries/list-instructions";
import { KeepInView } from "./keep-in-view";

/** The two ways to work a list. Each is offered where it has an address. */
export function QueueButtons({ first, batch }: { first?: string; batch?: string }): ReactNode {
  const t = useTranslations();
  return (
    <>
      {batch && (
        <LinkButton href={batch} icon={<Layers />} aria-keyshortcuts={KEYS.batch}>
          {t("batch.title")}
        </LinkButton>
      )}
      {first && (
        <LinkButton href={first} icon={<Play />} aria-keyshortcuts={KEYS.open}>
          {t("queue.start")}
        </LinkButton>
      )}
    </>
  );
}

interface QueueListProps {
  rows: readonly ListedInstruction[];
  currentId: string;
  viewerId: string;
  hrefOf: (id: string) => string;
  links: { list: string; previous?: string; next?: string };
  /** The queue goes on beyond these rows. */
  more: boolean;
}

function Step({ way, href }: { way: "previous" | "next"; href?: string }): ReactNode {
  const label = useTranslations("shortcuts")(way);
  const look = { size: "sm", icon: way === "next" ? <ChevronDown /> : <ChevronUp />, "aria-label": label } as const;
  return href ? (
    <LinkButton {...look} href={href} title={label} aria-keyshortcuts={KEYS[way]} />
  ) : (
    <Button {...look} disabled />
  );
}

export function QueueList({ rows, currentId, viewerId, hrefOf, links, more }: QueueListProps): ReactNode {
  const t = useTranslations();

  function link({ id, number, payee, amount, currency, status, claimedBy, minutesLeft }: ListedInstruction): ReactNode {
    return (
      <Link
        href={hrefOf(id)}
        aria-current={id === currentId ? "true" : undefined}
        className="block space-y-0.5 border-l-2 border-transparent px-2 py-1.5 text-xs -outline-offset-2 hover:bg-canvas aria-[current]:border-accent aria-[current]:bg-primary-soft"
      >
        <span className="block truncate text-muted">{number}</span>
        <span className="flex items-baseline justify-between gap-2">
          <span className="truncate">{payee.name}</span>
          <Amount value={amount} currency={currency} className="font-semibold" />
        </span>
        <span className="flex items-center justify-between gap-1">
          <StatusBadge status={status} />
          {minutesLeft !== null && <TimeLeft minutes={minutesLeft} />}
        </span>
        {claimedBy && status === "PROCESSING" && (
          <span className="block truncate text-muted">
            {claimedBy.id === viewerId ? t("queue.mine") : t("instructionDetail.claimedBy", { name: claimedBy.name })}
          </span>
        )}
      </Link>
    );
  }

  return (
    <nav
      aria-label={t("nav.queue")}
      className="flex max-h-64 flex-col overflow-clip rounded-md border bg-surface lg:sticky lg:top-23 lg:max-h-[calc(100dvh-6.5rem)] print:hidden"
    >
      <div className="flex items-center gap-1 border-b p-1.5">
        <Link href={links.list} aria-keyshortcuts={KEYS.list} className="mr-auto flex items-center font-medium">
          <ChevronLeft />
          {t(more ? "queue.many" : "queue.count", { count: rows.length })}
        </Link>
        <Step way="previous" href={links.previous} />
        <Step way="next" href={links.next} />
      </div>
      {rows.length === 0 && <p className="p-3 text-center text-muted">{t("instructionLists.queue.empty")}</p>}
      <ul className="relative divide-y overflow-y-auto [scrollbar-width:thin]">
        {rows.map((row) => (
          <li key={row.id}>{row.id === currentId ? <KeepInView>{link(row)}</KeepInView> : link(row)}</li>
        ))}
      </ul>
      <p className="flex flex-wrap items-center gap-1 border-t bg-sunken px-2 py-1.5 text-xs text-muted">
        <Key>{KEYS.next}</Key>
        <Key>{KEYS.previous}</Key>
        {t("queue.move")}
        <Key>{MAIN_KEY}</Key>
        {t("queue.decide")}
        <Key>{KEYS.help}</Key>
      </p>
    </nav>
  );
}
