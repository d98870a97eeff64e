/** The most that one PDF holds. */
export const MAX_PRINTED = { receipts: 1000, statementEntries: 10_000, sheets: 500 } as const;
