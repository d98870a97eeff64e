import type { Difference } from "@/lib/domain/supervision/books/compare-books";
import type { ExplanationStatus, Gap, Ground } from "@/lib/domain/supervision/books/explanation";

interface BookDay {
  kind: Stored.BookKind;
  date: string;
}

declare global {
  namespace Stored {
    type BookKind = import("@/lib/domain/supervision/books/compare-books").BookKind;
    type BookDifferences = Difference[];
    type BookGround = Ground;
    type BookGaps = Gap[];
    type BookExplanationStatus = ExplanationStatus;

    interface LogBodies {
      "books.compare": BookDay & {
        managerVersion: number;
        custodianVersion: number;
        total: number;
        unexplained: number;
        digest: string;
      };
      "books.explain": BookDay & { until: string; ground: Ground; text: string; gaps: Gap[]; valueUpTo: string | null };
      "books.accept": BookDay & { reason: string | null };
      "books.decline": BookDay & { reason: string | null };
      "books.withdraw": BookDay & { reason: string | null };
    }
  }
}
