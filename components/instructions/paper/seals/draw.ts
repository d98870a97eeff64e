import { blankCanvas } from "@/components/instructions/paper/open-scan";
import { type Box, inkBox, keepRed } from "./ink";
import type { View } from "./view";

export const STAGE = { width: 1120, height: 600 };
/** The specimen's size on the stage before zooming. */
export const MARK_PIXELS = 500;
const MAX_CROP_PIXELS = 900;
const FAR = 10_000;
const SPECIMEN_BLUE = "#1c55c6";

export interface Mark {
  canvas: HTMLCanvasElement;
  ink: Box;
  /** Red was asked for and there is none, as on a black-and-white fax. */
  lacksRed: boolean;
}

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** The part of a page inside a box that is given in shares of it. */
export function cut(page: HTMLCanvasElement, box: Box): HTMLCanvasElement {
  const [width, height] = [box.width * page.width, box.height * page.height];
  const scale = Math.min(1, MAX_CROP_PIXELS / Math.max(width, height));
  const context = blankCanvas(width * scale, height * scale);
  context.drawImage(page, box.x * page.width, box.y * page.height, width, height, 0, 0, width * scale, height * scale);
  return context.canvas;
}

export function markOf(source: HTMLCanvasElement, red: boolean): Mark {
  const context = blankCanvas(source.width, source.height);
  context.drawImage(source, 0, 0);
  const read = (): ImageData => context.getImageData(0, 0, source.width, source.height);
  const picked = read();
  const hasRed = red && keepRed(picked);
  if (hasRed) context.putImageData(picked, 0, 0);
  return { canvas: context.canvas, ink: inkBox(read()), lacksRed: red && !hasRed };
}

export function drawStage(context: CanvasRenderingContext2D, specimen: Mark, crop: Mark | null, view: View): void {
  const { width, height } = STAGE;
  const unit = (MARK_PIXELS * view.zoom) / 100 / 100;

  function layer(centre: number, draw: () => void): void {
    context.save();
    context.translate(centre, height / 2);
    draw();
    context.restore();
  }
  function put({ canvas, ink }: Mark): void {
    const scale = (unit * 100) / Math.max(ink.width, ink.height);
    context.scale(scale, scale);
    context.drawImage(canvas, -ink.x - ink.width / 2, -ink.y - ink.height / 2);
  }
  function putCrop(): void {
    if (!crop) return;
    context.translate(view.x * unit, view.y * unit);
    context.rotate(radians(view.rotation));
    context.scale(view.size / 100, (view.size / 100) * (view.stretch / 100));
    put(crop);
  }
  function fill(colour: string, x: number, across: number): void {
    context.fillStyle = colour;
    context.fillRect(x, -FAR, across, 2 * FAR);
  }
  /** Lays a clean sheet over everything beyond a line, and keeps further drawing on it. */
  function coverFrom(offset: number, angle: number, edge: string): void {
    context.rotate(angle);
    fill("#fff", offset, FAR);
    fill(edge, offset - 1, 2);
    context.beginPath();
    context.rect(offset + 1, -FAR, FAR, 2 * FAR);
    context.clip();
    context.rotate(-angle);
  }

  fill("#fff", 0, width);
  layer(view.mode === "side" ? width / 4 : width / 2, () => put(specimen));
  layer(width / 2, () => {
    if (view.mode === "side") {
      coverFrom(0, 0, "#b4bbc7");
      context.translate(width / 4, 0);
    } else if (view.mode === "fold") {
      coverFrom(view.fold * unit, radians(view.foldAngle), SPECIMEN_BLUE);
    } else {
      // The specimen turns blue, so that a stroke which only one of them has stands out.
      context.globalCompositeOperation = "saturation";
      fill("#000", -FAR, 2 * FAR);
      context.globalCompositeOperation = "screen";
      fill(SPECIMEN_BLUE, -FAR, 2 * FAR);
      context.globalCompositeOperation = "source-over";
      context.globalAlpha = view.opacity / 100;
    }
    putCrop();
  });
}
