export const planPath = (id: string): string => `/settlement/dividends/${id}`;

/** A dividend's cash is shown on its plan's page. */
export const settlementPath = ({ id, type }: { id: string; type: string }): string =>
  type === "DIVIDEND" ? planPath(id) : `/settlement/${id}`;
