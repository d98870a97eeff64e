import { logger } from "./logger";

/** Runs `work` again and again with a pause between runs, until the returned function is called and has settled. */
export function repeat(name: string, pauseMs: number, work: () => Promise<void>): () => Promise<void> {
  let stopped = false;
  let failing = false;
  let running = Promise.resolve();
  let timer = setTimeout(tick, pauseMs).unref();

  async function attempt(): Promise<void> {
    try {
      await work();
      failing = false;
    } catch (error) {
      // One line for an outage, not one for each try.
      if (!failing) logger.warn(`${name}.failing`, { error });
      failing = true;
    }
    if (!stopped) timer = setTimeout(tick, pauseMs).unref();
  }

  function tick(): void {
    running = attempt();
  }

  return () => {
    stopped = true;
    clearTimeout(timer);
    return running;
  };
}
