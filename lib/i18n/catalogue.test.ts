import { parse, TYPE, type MessageFormatElement } from "@formatjs/icu-messageformat-parser";
import { describe, expect, it } from "vitest";
import { flatten } from "./catalogue";
import { PARTS } from "./messages";
import { hasMessage, translate } from "./translate";

const messages = PARTS.flatMap((part) => flatten(part));

function argumentsOf(elements: MessageFormatElement[]): string[] {
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    if (element.type === TYPE.tag) return [element.value, ...argumentsOf(element.children)];
    const branches = "options" in element ? Object.values(element.options) : [];
    return [element.value, ...branches.flatMap((branch) => argumentsOf(branch.value))];
  });
}

function signatureOf(text: string) {
  try {
    return [...new Set(argumentsOf(parse(text)))].sort().join();
  } catch {
    return null;
  }
}

describe("the catalogue", () => {
  it("has every message in both languages, parsing, with the same arguments", () => {
    const broken = messages.filter(
      ([, [zh, en]]) => !zh || !en || signatureOf(zh) === null || signatureOf(zh) !== signatureOf(en),
    );
    expect(broken).toEqual([]);
  });

  it("defines no key twice, nor as both a message and a group", () => {
    const keys = messages.map(([key]) => key).sort();
    const clashes = keys.filter((key, index) => keys[index + 1] === key || keys[index + 1]?.startsWith(`${key}.`));
    expect(clashes).toEqual([]);
  });

  it("uses one word for one thing", () => {
    const replaced =
      /开立基金|(截止|接收|放行|执行)于|已超时|逾时|签名并签发|^不?能签|冻结|(?<!持有人)名册|假定|豁免事项|用时划分|指令类型|日志头|根哈希|幂等键/;
    expect(messages.filter(([, [zh]]) => replaced.test(zh)).map(([key]) => key)).toEqual([]);
  });
});

describe("translate", () => {
  it("speaks the language asked for, with arguments", () => {
    expect(translate("zh", "status.RECEIVED")).toBe("托管行已接收");
    expect(translate("en", "common.count", { count: 1200 })).toBe("1,200 items");
  });

  it("gives back a key that has no message", () => {
    expect(hasMessage("status")).toBe(false);
    expect(translate("zh", "no.such.key")).toBe("no.such.key");
  });
});
