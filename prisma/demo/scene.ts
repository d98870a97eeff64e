import type { Cast } from "./cast";
import type { Lifecycle } from "./lifecycle";
import type { Stage } from "./stage";

/** Something that happens at a moment of the demo's past. */
export type Cue = [at: Date, play: () => Promise<unknown>];

export interface Setting {
  cast: Cast;
  stage: Stage;
  lifecycle: Lifecycle;
  /** A trading day, counted from the demo's today: 0 is today, -1 the one before. The cast exists from about -25. */
  day(offset: number): string;
  /** Whether the calendar reaches that day. Near the end of its last year, nothing can be dated ahead. */
  knows(offset: number): boolean;
  /** A time on an earlier day. */
  at(dayOffset: number, time: string): Date;
  /** This morning, up to an hour before the demo starts. */
  minutesAgo(minutes: number): Date;
}

/** One part's sample data. All scenes' cues are played in order of time, since a log's time never goes back. */
export type Scene = (setting: Setting) => Cue[];
