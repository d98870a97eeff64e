import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card, Code, fileUrl, Moment, Sub, Table, TextLink } from "@/components/kit/ui";
import type { InstructionDetail } from "@/lib/server/instructions/queries/get-instruction-detail";

function Picture({ sha256, alt, className }: { sha256: string | null; alt: string; className: string }): ReactNode {
  return sha256 ? <img src={fileUrl(sha256)} alt={alt} className={`object-contain print:hidden ${className}`} /> : "—";
}

const Fingerprint = ({ value }: { value: string | null }): ReactNode =>
  value ? <Code className="whitespace-nowrap">{value.slice(0, 16)}</Code> : "—";

/** Who signed the instruction, beside what the notice reserves for them. */
export function Specimens({ detail: { notice, signatories, instruction } }: { detail: InstructionDetail }): ReactNode {
  const t = useTranslations();
  const label = useTranslations("instructionDetail.specimens");
  const rows = signatories.filter(({ step }) => step === "submit" || step === "check" || step === "sign");
  if (!notice?.reservedSeals || rows.length === 0) return null;
  const link = (
    <TextLink href={`/notices/${notice.id}`}>{t("instructionDetail.underNotice", { number: notice.number })}</TextLink>
  );
  return (
    <Card
      title={label("title")}
      description={label(instruction.origin === "paper" ? "onPaper" : "electronic")}
      actions={link}
      flush
    >
      <div className="flex max-xl:flex-col max-xl:divide-y xl:divide-x">
        <div className="min-w-0 flex-1 [&>[data-table]]:rounded-none [&>[data-table]]:border-0">
          <Table
            label={label("title")}
            rows={rows}
            columns={[
              {
                header: label("signatory"),
                cell: ({ by, step, at }) => (
                  <>
                    {by.name}
                    <Sub>
                      {t(`steps.${step}`)} · <Moment value={at} format="short" />
                    </Sub>
                  </>
                ),
              },
              { header: label("keyUsed"), cell: (row) => <Fingerprint value={row.keyFingerprint} /> },
              { header: label("keyReserved"), cell: (row) => <Fingerprint value={row.reservedKey} /> },
              {
                header: label("specimen"),
                cell: (row) => (
                  <Picture sha256={row.specimen} alt={`${row.by.name} ${label("specimen")}`} className="h-9 max-w-28" />
                ),
              },
              {
                header: label("seal"),
                cell: (row) => (
                  <Picture sha256={row.seal} alt={`${row.by.name} ${label("seal")}`} className="size-10" />
                ),
              },
            ]}
          />
        </div>
        {notice.reservedSeals.length > 0 && (
          <div className="flex shrink-0 flex-wrap items-center xl:w-36 xl:flex-col justify-center gap-2 p-2">
            {notice.reservedSeals.map(({ name, sha256 }) => (
              <figure key={sha256} className="text-center">
                <Picture sha256={sha256} alt={label("reservedSeal")} className="mx-auto size-28" />
                <figcaption className="text-xs text-muted">{name}</figcaption>
              </figure>
            ))}
          </div>
        )}
      </div>
    </Card>
  );
}
