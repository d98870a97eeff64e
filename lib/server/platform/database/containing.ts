/** Prisma passes % and _ through to LIKE, where they would match anything. */
export const likeLiteral = (text: string): string => text.replace(/[\\%_]/g, "\\$&");

/** A filter for a column that holds this text, in any case. With no text, it passes every row. */
export const containing = (text?: string): { contains?: string; mode: "insensitive" } => ({
  contains: text && likeLiteral(text),
  mode: "insensitive",
});
