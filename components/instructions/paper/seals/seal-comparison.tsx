"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useMemo, useState } from "react";
import { useForm } from "react-hook-form";
import { ScanFrame } from "@/components/instructions/paper/scan-view";
import { useScan } from "@/components/instructions/paper/use-scan";
import { ProblemAlert, uploadFile, useSubmit } from "@/components/kit/api";
import { Alert, Button, Card } from "@/components/kit/ui";
import { Form, Input } from "@/components/kit/ui/form";
import type { Note } from "@/lib/domain/instructions/paper/paper";
import type { Comparison } from "@/lib/domain/instructions/paper/requests";
import { type Specimen, verdictOn } from "@/lib/domain/instructions/paper/specimens";
import { CropBox } from "./crop-box";
import { cut, markOf } from "./draw";
import type { Box } from "./ink";
import { Dials, Stage } from "./stage";
import { MODES, reset, START } from "./view";

interface VerdictFormProps {
  paperId: string;
  /** Null until there is both a crop and a specimen on show. */
  looked: (Pick<Comparison, "specimen" | "page" | "box"> & { crop: HTMLCanvasElement }) | null;
  onDone: (verdict: Comparison["verdict"]) => void;
}

function VerdictForm({ paperId, looked, onDone }: VerdictFormProps): ReactNode {
  const t = useTranslations("paper.seals");
  const form = useForm({ defaultValues: { remark: "" } });
  const { submit, pending, problem } = useSubmit(form);

  function give(verdict: Comparison["verdict"]): void {
    if (!looked) return;
    void submit(
      async (api) => {
        const blob = await new Promise<Blob | null>((resolve) => looked.crop.toBlob(resolve));
        const { sha256 } = await uploadFile(new File(blob ? [blob] : [], "crop.png"), "image");
        return api.post(`/papers/${paperId}/comparisons`, { ...looked, ...form.getValues(), crop: sha256, verdict });
      },
      {
        success: t("kept"),
        amends: true,
        onDone: () => {
          form.reset();
          onDone(verdict);
        },
      },
    );
  }

  // Enter gives no verdict: each is a button that must be chosen.
  return (
    <Form form={form} onSubmit={() => undefined}>
      <div className="flex items-start gap-2 border-t pt-3">
        <Input name="remark" label={t("remark")} placeholder={t("remark")} hideLabel className="flex-1" />
        <Button variant="danger" disabled={!looked || pending} onClick={() => give("mismatch")}>
          {t("verdicts.mismatch")}
        </Button>
        <Button variant="primary" disabled={!looked || pending} onClick={() => give("match")}>
          {t("verdicts.match")}
        </Button>
      </div>
      <ProblemAlert problem={problem} />
    </Form>
  );
}

interface SealComparisonProps {
  paperId: string;
  scanSha256: string;
  specimens: [Specimen, ...Specimen[]];
  notes: Note[];
  /** Otherwise the marks can be examined, but no verdict given. */
  decides: boolean;
  /** Shown under the scan. */
  children: ReactNode;
}

export function SealComparison({
  paperId,
  scanSha256,
  specimens,
  notes,
  decides,
  children,
}: SealComparisonProps): ReactNode {
  const t = useTranslations("paper.seals");
  const [specimen, setSpecimen] = useState(specimens[0]);
  const earlier = verdictOn(notes, specimen.subject);
  const [frame, setFrame] = useState<{ page: number; box: Box } | null>(earlier ?? null);
  const [view, setView] = useState(START);
  const scan = useScan(scanSha256);
  const reference = useScan(specimen.sha256);
  const box = frame?.page === scan.page ? frame.box : null;
  const crop = useMemo(() => scan.canvas && box && cut(scan.canvas, box), [scan.canvas, box]);
  const cropMark = useMemo(() => crop && markOf(crop, view.red), [crop, view.red]);
  const specimenMark = useMemo(() => reference.canvas && markOf(reference.canvas, false), [reference.canvas]);

  function choose(next: Specimen | undefined): void {
    if (!next) return;
    const judged = verdictOn(notes, next.subject);
    setSpecimen(next);
    setFrame(judged ?? null);
    if (judged) scan.turnTo(judged.page);
    setView(reset(view));
  }

  function labelOf({ kind, name, subject }: Specimen): string {
    const verdict = verdictOn(notes, subject)?.verdict;
    return [t(`kinds.${kind}`), name, verdict && t(`verdicts.${verdict}`)].filter(Boolean).join(" · ");
  }

  return (
    <div className="grid items-start gap-3 lg:grid-cols-2">
      <div className="flex min-w-0 flex-col gap-3">
        <ScanFrame scan={scan} hint={t("cropHint")}>
          <CropBox box={box} onChange={(next) => setFrame({ page: scan.page, box: next })} />
        </ScanFrame>
        {children}
      </div>
      <Card>
        <select
          aria-label={t("specimen")}
          className="control"
          value={specimen.sha256}
          onChange={({ target }) => choose(specimens.find(({ sha256 }) => sha256 === target.value))}
        >
          {specimens.map((option) => (
            <option key={option.sha256} value={option.sha256}>
              {labelOf(option)}
            </option>
          ))}
        </select>
        <div className="flex flex-wrap items-center gap-1.5">
          {MODES.map((mode) => (
            <Button
              key={mode}
              size="sm"
              variant={mode === view.mode ? "primary" : "secondary"}
              aria-pressed={mode === view.mode}
              onClick={() => setView({ ...view, mode })}
            >
              {t(`modes.${mode}`)}
            </Button>
          ))}
          <label className="ml-auto flex items-center gap-1.5">
            <input
              type="checkbox"
              checked={view.red}
              onChange={({ target }) => setView({ ...view, red: target.checked })}
            />
            {t("red")}
          </label>
          <Button size="sm" variant="ghost" onClick={() => setView(reset(view))}>
            {t("reset")}
          </Button>
        </div>
        <Stage specimen={specimenMark} crop={cropMark} view={view} onChange={setView} />
        {reference.failed && <Alert tone="danger">{t("specimenFailed")}</Alert>}
        {cropMark?.lacksRed && <Alert>{t("noRed")}</Alert>}
        <Dials view={view} onChange={setView} />
        {decides && (
          <VerdictForm
            paperId={paperId}
            looked={crop && box && specimenMark && { specimen: specimen.sha256, page: scan.page, box, crop }}
            onDone={(verdict) =>
              verdict === "match" &&
              choose(specimens.find(({ subject }) => subject !== specimen.subject && !verdictOn(notes, subject)))
            }
          />
        )}
      </Card>
    </div>
  );
}
