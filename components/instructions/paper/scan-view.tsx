"use client";

import { ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Alert, Button, Card, fileUrl, Loading } from "@/components/kit/ui";
import { type Scan, useScan } from "./use-scan";

const MAX_ZOOM = 3;

function Sheet({ source, label }: { source: HTMLCanvasElement; label: string }): ReactNode {
  const shown = useRef<HTMLCanvasElement>(null);
  useEffect(() => shown.current?.getContext("2d")?.drawImage(source, 0, 0), [source]);
  return (
    <canvas
      ref={shown}
      role="img"
      aria-label={label}
      width={source.width}
      height={source.height}
      className="block w-full"
    />
  );
}

/** Turning its pages and enlarging them. */
export function ScanTools({
  scan,
  zoom,
  onZoom,
}: {
  scan: Scan;
  zoom: number;
  onZoom: (zoom: number) => void;
}): ReactNode {
  const t = useTranslations("paper.scan");
  const { page, pages, turnTo } = scan;
  const tool = (label: string, icon: ReactNode, disabled: boolean, onClick: () => void): ReactNode => (
    <Button size="sm" variant="ghost" aria-label={label} title={label} {...{ icon, disabled, onClick }} />
  );
  return (
    <>
      {pages > 1 && (
        <>
          {tool(t("previous"), <ChevronLeft />, page === 1, () => turnTo(page - 1))}
          <span className="whitespace-nowrap tabular-nums">{`${page} / ${pages}`}</span>
          {tool(t("next"), <ChevronRight />, page === pages, () => turnTo(page + 1))}
        </>
      )}
      {tool(t("smaller"), <ZoomOut />, zoom === 1, () => onZoom(zoom - 0.5))}
      {tool(t("larger"), <ZoomIn />, zoom === MAX_ZOOM, () => onZoom(zoom + 0.5))}
    </>
  );
}

interface ScanSheetProps {
  scan: Scan;
  zoom: number;
  /** Where it is something other than a paper instruction's scan. */
  name?: string;
  className: string;
  /** They lie over the page and are sized with it. */
  children?: ReactNode;
}

/** The open page, in a frame that scrolls, under any doubt about how it was drawn. */
export function ScanSheet({ scan, zoom, name, className, children }: ScanSheetProps): ReactNode {
  const t = useTranslations("paper.scan");
  const { page, canvas, faults, failed } = scan;
  return (
    <>
      {faults.map((fault) => (
        <Alert key={fault} tone="warning" className="m-3">
          {t(`faults.${fault}`)}
        </Alert>
      ))}
      <div
        role="group"
        aria-label={name ?? t("title")}
        tabIndex={0}
        className={`overflow-auto bg-canvas -outline-offset-2 ${className}`}
      >
        {failed && (
          <Alert tone="danger" className="m-4">
            {t("failed")}
          </Alert>
        )}
        {!failed && !canvas && <Loading />}
        {canvas && (
          <div className="relative" style={{ width: `${zoom * 100}%` }}>
            <Sheet source={canvas} label={name ?? t("page", { page })} />
            {children}
          </div>
        )}
      </div>
    </>
  );
}

export function ScanFrame({ scan, hint, children }: { scan: Scan; hint?: string; children?: ReactNode }): ReactNode {
  const t = useTranslations("paper.scan");
  const [zoom, setZoom] = useState(1);
  return (
    <Card
      flush
      title={t("title")}
      description={hint}
      actions={
        <>
          <ScanTools scan={scan} zoom={zoom} onZoom={setZoom} />
          <a href={fileUrl(scan.sha256)} target="_blank" rel="noreferrer" className="link">
            {t("open")}
          </a>
        </>
      }
    >
      <ScanSheet scan={scan} zoom={zoom} className="max-h-[calc(100vh-13rem)] min-h-64">
        {children}
      </ScanSheet>
    </Card>
  );
}

export function ScanView({ sha256 }: { sha256: string }): ReactNode {
  return <ScanFrame scan={useScan(sha256)} />;
}
