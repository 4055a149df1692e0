/** What the members of an imaginary network of weather stations say, by language. */
export const PHRASES = {
  English: [
    "The tide gauge is back online.",
    "Shall we move the calibration to Thursday?",
    "I checked the north mast twice, and the second reading agrees with last week's to within three per cent.",
    "Sounds good 👍",
    "Bring the spare batteries, because the cold drains them faster than the manual admits.",
    "Setting `interval` to 30 seconds fixed the gaps.",
    "A gull has been sitting on the rain gauge since noon, so treat today's total with suspicion.",
    "Pressure is falling fast: 1009 → 996 hPa in six hours.",
    "Who has the key to the shed?",
  ],
  German: [
    "Der Windmesser dreht sich wieder.",
    "Über Nacht sind zwölf Zentimeter Schnee gefallen, und die Straße zur Hütte ist gesperrt.",
    "Ich prüfe morgen früh die Niederschlagsmessgeräte.",
    "Schöne Grüße vom Gipfel! 🏔️",
  ],
  Vietnamese: [
    "Sáng nay sương mù rất dày.",
    "Tôi đã thay pin cho trạm số bảy, bây giờ dữ liệu đã ổn định.",
    "Chiều nay có thể mưa to, mọi người nhớ mang áo mưa nhé.",
    "Cảm ơn cả nhóm!",
  ],
  Greek: [
    "Ο άνεμος δυνάμωσε το απόγευμα.",
    "Η θάλασσα είναι ήρεμη σήμερα, οπότε θα ελέγξουμε τη σημαδούρα πριν από το μεσημέρι.",
    "Καλημέρα σε όλους! ☀️",
    "Οι μετρήσεις φαίνονται σωστές.",
  ],
  Ukrainian: [
    "Уночі був сильний мороз.",
    "Датчик вологості знову показує сто відсотків, хоча надворі сухо й сонячно.",
    "Завтра перевірю кабель.",
    "Дякую, тепер усе працює!",
  ],
  Chinese: [
    "今天的风很大。",
    "三号站的数据已经上传，请大家有空的时候检查一下。",
    "明天早上可能会下雨，我们下午再去山上换电池吧。",
    "收到，谢谢！",
  ],
  Japanese: [
    "おはようございます。",
    "けさは霧が深くて、山の上のカメラには何も映っていませんでした。",
    "センサーを交換したので、しばらく様子を見ます。",
    "虹が出ました 🌈",
  ],
  Korean: [
    "오늘은 하늘이 맑아요.",
    "어제 설치한 센서가 잘 작동하고 있어서 다음 주에 두 개를 더 설치하려고 합니다.",
    "자료를 확인해 주세요.",
    "좋은 생각이에요!",
  ],
  Arabic: [
    "صباح الخير جميعًا.",
    "وصلت درجة الحرارة إلى 41 درجة في المحطة الجنوبية، والرياح محملة بالغبار.",
    "سأنظف الألواح الشمسية غدًا.",
    "جهاز Model 7 يعمل جيدًا الآن.",
  ],
  Hebrew: [
    "בוקר טוב לכולם.",
    "הגשם הראשון ירד הלילה, ומד הגשם הראה 14 מילימטרים עד הבוקר.",
    "אבדוק את החיישן מחר.",
    "קובץ ה-CSV מוכן.",
  ],
  Hindi: [
    "आज बहुत तेज़ बारिश हो रही है।",
    "नदी का जलस्तर कल से दो मीटर बढ़ गया है, इसलिए हम हर घंटे माप ले रहे हैं।",
    "नया यंत्र ठीक काम कर रहा है।",
    "बहुत धन्यवाद 🙏",
  ],
  Thai: ["วันนี้อากาศร้อนมาก", "เมื่อคืนฝนตกหนักจนน้ำเข้ากล่องอุปกรณ์ พรุ่งนี้จะไปเปลี่ยนกล่องใหม่", "ส่งข้อมูลเรียบร้อยแล้ว", "ขอบคุณมาก"],
} as const satisfies Record<string, readonly string[]>;

export type Language = keyof typeof PHRASES;

export const EMOJI_LINES = ["🎉", "🌧️🌧️🌧️", "👩🏽‍🔬👍", "⛈️😬", "☕"];

export const SNIPPETS = [
  "station  wind  gust\nnorth    14.2  21.0\nharbour   9.8  12.4",
  "$ mast status --all\n12 online, 1 asleep",
  "if (gust > limit) {\n  fold(antenna);\n  notify(crew);\n}",
];

export const REACTIONS = [
  { emoji: "👍", name: "Thumbs up" },
  { emoji: "🎉", name: "Celebrate" },
  { emoji: "👀", name: "Looking" },
  { emoji: "☔", name: "Umbrella" },
] as const;
