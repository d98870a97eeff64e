"use client";

import { Trash2, Upload } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useMemo, useState } from "react";
import { type Previewed, previewMatters, ProposeMatters } from "@/components/agreements/matters/propose-matters";
import { offered } from "@/components/instructions/attachments/dropped-files";
import { useUploads } from "@/components/instructions/attachments/use-uploads";
import { type Api, useSubmit } from "@/components/kit/api";
import { FundCodes } from "@/components/kit/proposals/by-funds";
import { Alert, Badge, Button, Card, FootBar, fundOptions, Table } from "@/components/kit/ui";
import { DropZone } from "@/components/kit/ui/form/uploads";
import { useLeaveGuard } from "@/components/kit/ui/form/use-leave-guard";
import { Combobox } from "@/components/kit/ui/picker/combobox";
import { type ThingName, THINGS } from "@/lib/domain/agreements/duties/things-due";
import type { DroppedFile } from "@/lib/domain/instructions/attachments/place-files";
import { DELIVERIES } from "@/lib/domain/supervision/due/deliveries";
import { fundsNamedIn, otherPeriodIn } from "@/lib/domain/supervision/due/report-names";

interface BulkUploadProps {
  thing: ThingName;
  date: string;
  /** Each with the id that its delivery will have. */
  funds: { code: string; name: string; matterId: string }[];
  /** The codes of those that still owe it. */
  owing: string[];
}

const idOf = ({ sha256, name }: DroppedFile): string => `${sha256} ${name}`;

/** Takes one period's files for many funds, matches each by its name, and signs them with one unlock. */
export function BulkUpload({ thing, date, funds, owing }: BulkUploadProps): ReactNode {
  const t = useTranslations();
  const { files, leftOut, progress, take, forget } = useUploads(async () => undefined);
  const { submit, pending, problem } = useSubmit();
  const [chosen, setChosen] = useState<Record<string, string>>({});
  const [previewed, setPreviewed] = useState<Previewed | null>(null);
  const options = useMemo(() => fundOptions(funds), [funds]);
  const named = useMemo(() => files.map((file) => file.path).map(fundsNamedIn(funds)), [files, funds]);
  useLeaveGuard(files.length > 0);

  const placed = files.map((file, at) => ({
    file,
    id: idOf(file),
    code: chosen[idOf(file)] ?? (named[at]?.length === 1 ? named[at][0] : "") ?? "",
  }));
  function faultOf({ file, code, id }: (typeof placed)[number]): string | null {
    const other = otherPeriodIn(file.name, thing, date);
    if (other) return t("reports.upload.otherPeriod", { thing: t(`things.${other.thing}`), date: other.date });
    if (!code) return t("reports.upload.needsFund");
    const rivals = placed.filter((one) => one.id !== id && !otherPeriodIn(one.file.name, thing, date));
    if (rivals.some((one) => one.code === code)) return t("reports.upload.twoFiles");
    return rivals.some((one) => one.file.sha256 === file.sha256) ? t("reports.upload.sameFile") : null;
  }
  const rows = placed
    .map((one) => ({ ...one, fault: faultOf(one) }))
    .sort((a, b) => Number(!a.fault) - Number(!b.fault));
  const ready = rows.filter(({ fault }) => !fault);
  const lacking = owing.filter((code) => !ready.some((row) => row.code === code));
  const definition = DELIVERIES[THINGS[thing].kind];

  const preview = (api: Api): Promise<Previewed> =>
    previewMatters(
      api,
      ready.map(({ code, file: { name, sha256 } }) => ({
        ...{ code, kind: definition.name, values: { thing, date, file: { name, sha256 } } },
        id: funds.find((fund) => fund.code === code)?.matterId ?? "",
      })),
    );

  return (
    <>
      <DropZone
        multiple
        aria-label={t("reports.upload.choose")}
        busy={progress !== null}
        onFiles={(some) => take(offered(some))}
        className="min-h-20 flex-wrap px-4"
      >
        <Upload />
        <span className="font-medium text-primary">{t("reports.upload.choose")}</span>
        <span className="text-xs">{t("reports.upload.hint")}</span>
      </DropZone>
      {leftOut.length > 0 && (
        <Alert tone="danger" title={t("attachments.leftOut.title")}>
          {leftOut.map(({ path, why }, at) => (
            <p key={at}>{path ? `${path}: ${why}` : why}</p>
          ))}
        </Alert>
      )}
      {lacking.length > 0 && (
        <Alert tone={files.length > 0 ? "warning" : "info"} title={t("reports.upload.lacking")}>
          <FundCodes codes={lacking} />
        </Alert>
      )}
      {rows.length > 0 && (
        <Card flush>
          <Table
            label={t("reports.upload.title")}
            rows={rows}
            columns={[
              { header: t("matters.fields.file"), className: "wrap-anywhere", cell: ({ file }) => file.name },
              {
                ...{ header: t("common.fund"), className: "w-80" },
                cell: ({ id, code, file }) => (
                  <Combobox
                    aria-label={file.name}
                    options={options}
                    value={code}
                    onChange={(value) => setChosen({ ...chosen, [id]: value })}
                  />
                ),
              },
              {
                header: t("common.status"),
                cell: ({ fault }) =>
                  fault ? (
                    <span className="text-danger">{fault}</span>
                  ) : (
                    <Badge tone="info">{t("reports.upload.ready")}</Badge>
                  ),
              },
              {
                header: <span className="sr-only">{t("common.actions")}</span>,
                cell: ({ file }) => (
                  <Button
                    variant="ghost"
                    size="sm"
                    icon={<Trash2 />}
                    aria-label={t("ui.upload.remove", { name: file.name })}
                    onClick={() => forget(file)}
                  />
                ),
              },
            ]}
          />
        </Card>
      )}
      {rows.length > 0 && (
        <FootBar problem={problem}>
          <span className="mr-auto text-muted">
            {t("reports.upload.counts", { ready: ready.length, left: rows.length - ready.length })}
          </span>
          <Button
            variant="primary"
            pending={pending}
            disabled={ready.length === 0 || progress !== null}
            onClick={() => void submit(preview, { refresh: false, onDone: setPreviewed })}
          >
            {t("matters.review")}
          </Button>
        </FootBar>
      )}
      {previewed && (
        <ProposeMatters
          {...previewed}
          definition={definition}
          href={`/reports?thing=${thing}&date=${date}`}
          onClose={() => setPreviewed(null)}
        />
      )}
    </>
  );
}
