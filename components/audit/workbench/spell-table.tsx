import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert, formatMoment, Table, TextLink } from "@/components/kit/ui";
import type { PowerSpell } from "@/lib/server/audit/workbench/list-power-spells";
import { usePowerColumns } from "./power-table";

const CODES_SHOWN = 2;

/** A few by name; more as a count that opens. */
function FundCodes({ codes }: { codes: string[] }): ReactNode {
  const t = useTranslations("audit.powers");
  if (codes.length <= CODES_SHOWN) return <span>{codes.join(" ")}</span>;
  return (
    <details>
      <summary className="cursor-pointer whitespace-nowrap">{t("fundCount", { count: codes.length })}</summary>
      <p className="text-xs text-muted">{codes.join(" ")}</p>
    </details>
  );
}

/** Every fund that opened in the period has such a time, so they are folded away. */
export function WithoutNotice({ times }: { times: Pick<PowerSpell, "funds" | "since" | "until">[] }): ReactNode {
  const t = useTranslations();
  if (times.length === 0) return null;
  return (
    <Alert>
      <details>
        <summary className="cursor-pointer">
          {t("audit.powers.withoutNotice", { count: new Set(times.flatMap(({ funds }) => funds)).size })}
        </summary>
        {times.map(({ funds, since, until }) => (
          <p key={since + until} className="tabular-nums">
            {t("leftOut.days.both", { from: formatMoment(since), to: formatMoment(until) })} {funds.join(" ")}
          </p>
        ))}
      </details>
    </Alert>
  );
}

export function SpellTable({ label, spells }: { label: string; spells: PowerSpell[] }): ReactNode {
  const t = useTranslations();
  const { person, steps, types, cap, key, verdict } = usePowerColumns();
  return (
    <Table<PowerSpell>
      label={label}
      rows={spells}
      empty={t("audit.noneGranted")}
      columns={[
        person,
        {
          header: t("audit.powers.spell"),
          nowrap: true,
          className: "tabular-nums",
          cell: ({ since }) => formatMoment(since, "seconds"),
          sub: ({ until }) => t("audit.powers.upTo", { at: formatMoment(until, "seconds") }),
        },
        { header: t("common.fund"), className: "w-1/8", cell: ({ funds }) => <FundCodes codes={funds} /> },
        {
          ...steps,
          sub: ({ notice }) => notice && <TextLink href={`/notices/${notice.id}`}>{notice.number}</TextLink>,
        },
        { ...types, className: "w-1/8" },
        cap,
        key,
        verdict,
      ]}
    />
  );
}
