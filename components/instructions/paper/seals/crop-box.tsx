"use client";

import { useTranslations } from "next-intl";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from "react";
import type { Box } from "./ink";
import { clamp } from "./view";

const LEAST = 0.02;
const STEP = 0.01;
const FIRST_BOX: Box = { x: 0.4, y: 0.4, width: 0.2, height: 0.2 };
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

function onPage(box: Box): Box {
  const [width, height] = [clamp(box.width, LEAST, 1), clamp(box.height, LEAST, 1)];
  return { x: clamp(box.x, 0, 1 - width), y: clamp(box.y, 0, 1 - height), width, height };
}

function pointOf({ currentTarget, clientX, clientY }: PointerEvent): Pick<Box, "x" | "y"> {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return { x: clamp((clientX - left) / width, 0, 1), y: clamp((clientY - top) / height, 0, 1) };
}

/** Drag to frame a mark. By keyboard, arrows move the frame and Shift with arrows sizes it. */
export function CropBox({ box, onChange }: { box: Box | null; onChange: (box: Box) => void }): ReactNode {
  const t = useTranslations("paper.seals");
  const corner = useRef({ x: 0, y: 0 });

  function drag(event: PointerEvent): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const [from, to] = [corner.current, pointOf(event)];
    const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
    if (Math.max(width, height) >= LEAST)
      onChange(onPage({ x: Math.min(from.x, to.x), y: Math.min(from.y, to.y), width, height }));
  }

  function press(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const { x, y, width, height } = box ?? FIRST_BOX;
    const [across, down] = arrow;
    onChange(
      onPage(
        event.shiftKey
          ? { x, y, width: width + across, height: height + down }
          : { x: x + across, y: y + down, width, height },
      ),
    );
  }

  return (
    <div
      role="application"
      aria-label={t("cropKeys")}
      tabIndex={0}
      className="absolute inset-0 cursor-crosshair touch-none overflow-clip -outline-offset-2"
      onPointerDown={(event) => {
        corner.current = pointOf(event);
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={drag}
      onKeyDown={press}
    >
      {box && (
        <div
          className="pointer-events-none absolute border-2 border-info shadow-[0_0_0_9999px_#17223626]"
          style={{
            left: `${box.x * 100}%`,
            top: `${box.y * 100}%`,
            width: `${box.width * 100}%`,
            height: `${box.height * 100}%`,
          }}
        />
      )}
    </div>
  );
}
