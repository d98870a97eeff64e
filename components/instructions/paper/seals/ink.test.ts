import { expect, test } from "vitest";
import { inkBox, keepRed, type Pixels } from "./ink";

type Colour = [number, number, number];
const PAPER: Colour = [250, 244, 225];

function picture(side: number, colourAt: (x: number, y: number) => Colour): Pixels {
  const pixels = Array.from({ length: side * side }, (_, at) => [...colourAt(at % side, Math.floor(at / side)), 255]);
  return { data: new Uint8ClampedArray(pixels.flat()), width: side, height: side };
}

test.each<[string, Colour, boolean]>([
  ["seal paste", [200, 30, 35], true],
  ["a faint impression", [240, 170, 170], true],
  ["seal paste over print", [95, 25, 25], true],
  ["black print", [30, 30, 30], false],
  ["a blue pen", [30, 50, 160], false],
  ["yellowed paper", PAPER, false],
])("%s is red ink: %j, %s", (_name, colour, red) => {
  const pixels = picture(1, () => colour);
  expect(keepRed(pixels)).toBe(red);
  expect(pixels.data.every((level) => level === 255)).toBe(!red);
});

test("the ink's box ignores a speck, and is the whole crop when there is no ink", () => {
  const marked = picture(60, (x, y) => ((x >= 10 && x < 50 && y >= 20 && y < 45) || x + y === 0 ? [0, 0, 0] : PAPER));
  expect(inkBox(marked)).toEqual({ x: 10, y: 20, width: 40, height: 25 });
  expect(inkBox(picture(8, () => PAPER))).toEqual({ x: 0, y: 0, width: 8, height: 8 });
});
