export {};

declare global {
  namespace Stored {
    type ChannelKind = "email" | "wecom";

    interface LogBodies {
      "channel.add": { name: string; kind: ChannelKind; shownAddress: string; personId?: string };
      "channel.test": { name: string; shownAddress: string };
      "channel.remove": { name: string; shownAddress: string };
    }
  }
}
