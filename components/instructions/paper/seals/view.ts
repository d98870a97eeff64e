export const MODES = ["side", "overlay", "fold"] as const;
type Mode = (typeof MODES)[number];

/** Each dial as [least, most, step, start]. Lengths are hundredths of the specimen's size. */
export const DIALS = {
  zoom: [50, 400, 10, 100],
  rotation: [-180, 180, 0.5, 0],
  size: [50, 200, 0.5, 100],
  stretch: [50, 220, 0.5, 100],
  x: [-50, 50, 0.25, 0],
  y: [-50, 50, 0.25, 0],
  opacity: [0, 100, 5, 60],
  fold: [-70, 70, 1, 0],
  foldAngle: [0, 360, 5, 45],
} as const;
export type Dial = keyof typeof DIALS;

export type View = Record<Dial, number> & { mode: Mode; red: boolean };

export const START: View = {
  ...(Object.fromEntries(Object.entries(DIALS).map(([dial, range]) => [dial, range[3]])) as Record<Dial, number>),
  mode: "side",
  red: false,
};

export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

export function turned(view: View, dial: Dial, by: number): View {
  const [least, most, step] = DIALS[dial];
  return { ...view, [dial]: clamp(Math.round((view[dial] + by) / step) * step, least, most) };
}

export const reset = ({ mode, red }: View): View => ({ ...START, mode, red });

/** By the key's place, so that Shift and an input method change nothing. */
const KEYS: Record<string, [Dial, 1 | -1]> = {
  ArrowLeft: ["x", -1],
  ArrowRight: ["x", 1],
  ArrowUp: ["y", -1],
  ArrowDown: ["y", 1],
  BracketLeft: ["rotation", -1],
  BracketRight: ["rotation", 1],
  Minus: ["zoom", -1],
  Equal: ["zoom", 1],
};
const SHIFT_STEPS = 10;

/** The view after a key, or null for a key that is not the desk's. */
export function afterKey(view: View, code: string, shift: boolean): View | null {
  const mode = MODES.find((_, index) => code === `Digit${index + 1}`);
  if (mode) return { ...view, mode };
  if (code === "KeyR") return { ...view, red: !view.red };
  if (code === "Digit0") return reset(view);
  const blend: Dial = view.mode === "fold" ? "fold" : "opacity";
  const [dial, sign] = { ...KEYS, Comma: [blend, -1] as const, Period: [blend, 1] as const }[code] ?? [];
  return dial && sign ? turned(view, dial, sign * DIALS[dial][2] * (shift ? SHIFT_STEPS : 1)) : null;
}
