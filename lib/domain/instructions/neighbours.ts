export interface Queued {
  id: string;
  /** The moment that orders the queue. */
  at: string;
  /** A colleague has claimed it. */
  taken: boolean;
}

interface Neighbours {
  previous?: string;
  next?: string;
  /** Where a decision leads: the next that no colleague has, going round to the top. */
  afterDeciding?: string;
}

/** The current instruction may have left the queue, and its neighbours are then those of the place that it had. */
export function neighboursOf(queue: readonly Queued[], current: Pick<Queued, "id" | "at">): Neighbours {
  const others = queue.filter(({ id }) => id !== current.id);
  const isEarlier = ({ id, at }: Queued): boolean =>
    Date.parse(at) === Date.parse(current.at) ? id < current.id : Date.parse(at) < Date.parse(current.at);
  const earlier = others.filter(isEarlier);
  const later = others.filter((other) => !isEarlier(other));
  return {
    previous: earlier.at(-1)?.id,
    next: later[0]?.id,
    afterDeciding: [...later, ...earlier].find(({ taken }) => !taken)?.id,
  };
}
