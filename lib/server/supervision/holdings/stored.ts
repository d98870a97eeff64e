interface BookVersion {
  date: string;
  side: Stored.Side;
  version: number;
  digest: string;
  lines: number;
  reason?: string;
}

declare global {
  namespace Stored {
    interface LogBodies {
      "holdings.enter": BookVersion & { totalAssets: string; liabilities: string; netAssets: string };
      "trades.enter": BookVersion & { amount: string };
    }
  }
}

export {};
