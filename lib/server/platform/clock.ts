/** Business time. Sign-ins and tokens expire by real time instead. */
export type Clock = {
  now(): Date;
  /** Sets this process's distance from real time. Other instances follow `Installation.clockOffsetMs`. */
  setOffset(offsetMs: number): void;
};

export function offsetClock(initialOffsetMs: number): Clock {
  let offsetMs = initialOffsetMs;
  return {
    now: () => new Date(Date.now() + offsetMs),
    setOffset: (value) => {
      offsetMs = value;
    },
  };
}
