declare global {
  namespace Stored {
    type FactChanges = import("@/lib/domain/supervision/facts/stated-facts").FactChanges;
    type PoolKind = import("@/lib/domain/supervision/facts/pools").PoolKind;

    interface LogBodies {
      "facts.state": { seq: number; effectiveFrom: string; source: string; subjects: number; digest: string };
      "pool.enter": {
        kind: PoolKind;
        effectiveFrom: string;
        askedFrom: string | null;
        source: string;
        reason: string | null;
        digest: string;
        size: number;
        added: number;
        removed: number;
      };
      "pool.backdate": { kind: PoolKind; effectiveFrom: string; digest: string };
    }
  }
}

export {};
