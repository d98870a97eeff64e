import { createHash } from "node:crypto";
import { type ImportRow, samenessOf } from "@/lib/domain/exchange/import-row";

/** Names a row by what it says and not by its file's bytes, so that it is known again in any format, order or spelling. */
export const rowKey = ({ cells, copy }: Pick<ImportRow, "cells" | "copy">): string =>
  createHash("sha256")
    .update(`${copy}:${samenessOf(cells)}`)
    .digest("hex");
