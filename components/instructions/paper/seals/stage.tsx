"use client";

import { useTranslations } from "next-intl";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useId, useRef } from "react";
import { drawStage, type Mark, MARK_PIXELS, STAGE } from "./draw";
import { afterKey, type Dial, DIALS, turned, type View } from "./view";

interface ViewProps {
  view: View;
  onChange: (view: View) => void;
}

/** Dragging moves the fold when there is one, and otherwise the crop. */
export function Stage({
  specimen,
  crop,
  view,
  onChange,
}: ViewProps & { specimen: Mark | null; crop: Mark | null }): ReactNode {
  const t = useTranslations("paper.seals");
  const canvas = useRef<HTMLCanvasElement>(null);
  const grabbed = useRef({ x: 0, y: 0, view });
  const keysId = useId();
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    context?.clearRect(0, 0, STAGE.width, STAGE.height);
    if (context && specimen) drawStage(context, specimen, crop, view);
  }, [specimen, crop, view]);

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { x, y, view: before } = grabbed.current;
    const unit = ((currentTarget.clientWidth / STAGE.width) * MARK_PIXELS * (view.zoom / 100)) / 100;
    const [across, down] = [(clientX - x) / unit, (clientY - y) / unit];
    const angle = (view.foldAngle * Math.PI) / 180;
    onChange(
      view.mode === "fold"
        ? turned(before, "fold", across * Math.cos(angle) + down * Math.sin(angle))
        : turned(turned(before, "x", across), "y", down),
    );
  }

  function press(event: KeyboardEvent): void {
    const next = event.ctrlKey || event.metaKey || event.altKey ? null : afterKey(view, event.code, event.shiftKey);
    if (!next) return;
    event.preventDefault();
    onChange(next);
  }

  return (
    <div>
      <div
        role="application"
        aria-label={t("stage")}
        aria-describedby={keysId}
        tabIndex={0}
        className="relative cursor-move touch-none overflow-clip rounded border"
        onPointerDown={(event) => {
          grabbed.current = { x: event.clientX, y: event.clientY, view };
          event.currentTarget.setPointerCapture(event.pointerId);
        }}
        onPointerMove={drag}
        onKeyDown={press}
      >
        <canvas ref={canvas} {...STAGE} className="block w-full" />
        <span className="absolute top-1 left-1 bg-surface px-1 text-xs text-info">{t("specimen")}</span>
        <span className="absolute right-1 bottom-1 bg-surface px-1 text-xs text-muted">
          {t(crop ? "crop" : "noCrop")}
        </span>
      </div>
      <p id={keysId} className="mt-1 text-xs text-muted">
        {t("keys")}
      </p>
    </div>
  );
}

const OF_MODE: Record<View["mode"], Dial[]> = { side: [], overlay: ["opacity"], fold: ["fold", "foldAngle"] };
const ALWAYS: Dial[] = ["zoom", "rotation", "x", "y", "size", "stretch"];

export function Dials({ view, onChange }: ViewProps): ReactNode {
  const t = useTranslations("paper.seals.dials");
  return (
    <div className="grid grid-cols-2 gap-x-5 gap-y-1 text-xs">
      {[...ALWAYS, ...OF_MODE[view.mode]].map((dial) => {
        const [min, max, step] = DIALS[dial];
        return (
          <label key={dial} className="flex items-center gap-2">
            <span className="w-14 shrink-0 text-muted">{t(dial)}</span>
            <input
              type="range"
              {...{ min, max, step }}
              value={view[dial]}
              className="min-w-0 flex-1 accent-primary"
              onChange={({ target }) => onChange({ ...view, [dial]: target.valueAsNumber })}
            />
            <span aria-hidden className="w-9 text-right tabular-nums">
              {view[dial]}
            </span>
          </label>
        );
      })}
    </div>
  );
}
