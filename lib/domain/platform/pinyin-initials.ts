const LETTERS = "ABCDEFGHJKLMNOPQRSTWXYZ";
/** The first character of each letter in pinyin order. The runtime knows that order, so no table is downloaded. */
const FIRST_OF_LETTER = [..."吖丷嚓咑妸发旮哈讥咔垃呣拏噢妑七呥仨他屲夕丫帀"];

/** Sorting gives a character one reading. These have others in the names of firms, places and people. */
const READINGS: Record<string, string> = {
  ...{ 行: "HX", 长: "CZ", 重: "CZ", 乐: "LY", 厦: "SX", 藏: "CZ", 朝: "CZ", 传: "CZ", 调: "DT", 率: "LS" },
  ...{ 会: "HK", 系: "JX", 校: "JX", 省: "SX", 盛: "CS", 参: "CS", 降: "JX", 期: "JQ", 奇: "JQ", 券: "QX" },
  ...{ 沈: "CS", 曾: "CZ", 单: "CDS", 解: "JX", 查: "CZ", 仇: "CQ", 区: "OQ", 翟: "DZ", 尉: "WY", 覃: "QT" },
  ...{ 蚌: "B", 莞: "GW", 番: "FP", 六: "L", 圩: "WX", 泊: "BP", 陂: "BP", 堡: "BP", 澄: "CD", 蔚: "WY" },
  ...{ 秘: "BM", 便: "BP", 辟: "BP", 弹: "DT", 提: "DT", 储: "C", 合: "GH", 石: "DS", 车: "CJ", 叶: "XY" },
  ...{ 埔: "BP", 晟: "CS", 刹: "CS", 镐: "GH", 荥: "XY", 靓: "JL", 郗: "CX", 歙: "SX", 玟: "MW", 幢: "CZ" },
};

const HAN = /^[\u3400-\u9fff]$/;
const known = new Map<string, string>(Object.entries(READINGS));
let collator: Intl.Collator | undefined;

/** The capital letters that a character's pinyin may start with; none if it is not Chinese. */
export function pinyinInitialsOf(character: string): string {
  if (!HAN.test(character)) return "";
  let initials = known.get(character);
  if (initials === undefined) {
    const { compare } = (collator ??= new Intl.Collator("zh-CN-u-co-pinyin"));
    initials = LETTERS[FIRST_OF_LETTER.filter((first) => compare(first, character) <= 0).length - 1] ?? "";
    known.set(character, initials);
  }
  return initials;
}
