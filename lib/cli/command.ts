/** How the command was launched. */
export type Launch = {
  /** Serve pages from source, reloading them as they change. */
  dev?: boolean;
  /** In a checkout: builds the pages if their sources changed. */
  preparePages?: () => void;
};

/** What each file in commands/ exports. `run` resolves to the exit status once the command is over. */
export type Command = { run(args: string[], launch: Launch): Promise<number> };
