import { type ImportRow, samenessOf } from "@/lib/domain/exchange/import-row";
import { sha256Hex } from "@/lib/domain/platform/log/sha256";

/** Names a row by what it says and not by its file's bytes, so that it is known again in any format, order or spelling. */
export const rowKey = ({ cells, copy }: Pick<ImportRow, "cells" | "copy">): string =>
  sha256Hex(`${copy}:${samenessOf(cells)}`);
