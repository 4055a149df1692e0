import { bitmap, mix, type Rgb } from "../images/picture.js";

/** A made-up member of a translation project. */
export interface Translator {
  readonly name: string;
  readonly avatar: Uint8Array;
  readonly language: string;
  readonly status: string;
  readonly words: number;
  /** From 0 to 1. */
  readonly progress: number;
}

/** For each language: its flag and name, given names, and what people write as their status. */
const LANGUAGES = [
  ["🇧🇷 Português", "João Inês Conceição Antônio Luísa", "Revisão concluída|Volto amanhã|Quase lá"],
  ["🇯🇵 日本語", "さくら はると ひなた ゆうき あおい", "翻訳しています|また明日|もう少しです"],
  ["🇺🇦 Українська", "Оксана Тарас Соломія Богдан Ярина", "Перевіряю текст|Буду завтра|Майже готово"],
  ["🇪🇬 العربية", "ليلى كريم سلمى يوسف نادية", "أراجع الترجمة|أعود غدًا|اقتربنا من النهاية"],
  ["🇨🇳 中文", "小雨 子涵 浩然 思远 若溪", "正在校对|明天见|快完成了"],
  ["🇬🇷 Ελληνικά", "Ελένη Νίκος Δάφνη Στέλιος Ζωή", "Διορθώνω το κείμενο|Τα λέμε αύριο|Σχεδόν έτοιμο"],
  ["🇮🇳 हिन्दी", "प्रिया अर्जुन काव्या रोहन मीरा", "अनुवाद जारी है|कल मिलते हैं|लगभग तैयार"],
  ["🇰🇷 한국어", "서연 민준 지우 도윤 하은", "검토 중입니다|내일 만나요|거의 다 됐어요"],
  ["🇻🇳 Tiếng Việt", "Hương Dũng Thảo Tuấn Ngọc", "Đang hiệu đính|Hẹn ngày mai|Sắp xong rồi"],
  ["🇹🇭 ไทย", "มะลิ สมชาย น้ำฝน อาทิตย์ แก้ว", "กำลังตรวจทาน|เจอกันพรุ่งนี้|ใกล้เสร็จแล้ว"],
].map(([label, names, statuses]) => ({ label, names: names.split(" "), statuses: statuses.split("|") }));

/** In the order of the statuses: at work, away, nearly done. */
const EMOJI = ["📝 🔍 📚 👩🏽‍💻 🤔", "🌙 👋🏾 🌴 ☕ 🚲", "🎉 🚀 ✨ 💪🏼 🏁"].map((list) => list.split(" "));

const TINTS: Rgb[] = [
  [244, 114, 182],
  [251, 146, 60],
  [234, 179, 8],
  [52, 211, 153],
  [56, 189, 248],
  [129, 140, 248],
  [192, 132, 252],
];

/** A head and shoulders on a blend of two tints. */
function portrait(top: Rgb, bottom: Rgb): Uint8Array {
  return bitmap(48, 48, (x, y) => {
    const figure = Math.max(9 - Math.hypot(x - 23.5, y - 29), 17 - Math.hypot(x - 23.5, y));
    const background = mix(bottom, top, (48 - x + y) / 96);
    return mix(background, mix(background, [255, 255, 255], 0.85), figure);
  });
}

const AVATARS = TINTS.flatMap((top, ix) => [1, 2, 3].map((step) => portrait(top, TINTS[(ix + step) % TINTS.length])));

/** The same translator for the same index. */
export function translator(ix: number): Translator {
  const roll = (salt: number): number => Math.abs(Math.sin(ix * 12.9898 + salt * 78.233) * 43_758.5453) % 1;
  const pick = <T>(items: readonly T[], salt: number): T => items[Math.floor(roll(salt) * items.length)];
  const { label, names, statuses } = LANGUAGES[ix % LANGUAGES.length];
  const progress = 0.08 + 0.92 * roll(1);
  const mood = progress > 0.75 ? 2 : pick([0, 0, 1], 2);
  return {
    name: pick(names, 3),
    avatar: pick(AVATARS, 4),
    language: label,
    status: `${pick(EMOJI[mood], 5)} ${statuses[mood]}`,
    words: Math.round(progress * (4000 + 60_000 * roll(6))),
    progress,
  };
}
