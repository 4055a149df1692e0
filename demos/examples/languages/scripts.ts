import { type Context, div, hFlex, Input, type IntoElement, vFlex, type Window } from "gpui-canvas";

const SAMPLES = {
  Latin: "Größere Äpfel, crème brûlée, żółć",
  Vietnamese: "Sáng nay trời rất đẹp",
  Greek: "Σήμερα ο καιρός είναι ωραίος",
  Cyrillic: "Сегодня хорошая погода",
  Chinese: "今天的天气很好",
  Japanese: "今日はいい天気ですね",
  Korean: "오늘은 날씨가 좋네요",
  Arabic: "الطقس جميل اليوم",
  Hebrew: "מזג האוויר נעים היום",
  Devanagari: "आज मौसम बहुत अच्छा है",
  Bengali: "আজ আবহাওয়া খুব সুন্দর",
  Tamil: "இன்று வானிலை நன்றாக உள்ளது",
  Thai: "วันนี้อากาศดีมาก",
  Khmer: "ថ្ងៃនេះអាកាសធាតុល្អ",
  Georgian: "დღეს კარგი ამინდია",
  Ethiopic: "ዛሬ አየሩ ጥሩ ነው",
  Emoji: "🌤️ 👩🏽‍🌾 👨‍👩‍👧‍👦 🇧🇷 🥕",
  Symbols: "← ↑ → ↓ ⇄ ✓ ★ ♫ ∑ ≠ ∞",
};

export function scripts(_window: Window, cx: Context<object>): IntoElement {
  const row = ([name, sample]: [string, string]): IntoElement =>
    hFlex()
      .gap3()
      .child(div().w20().flexNone().textSm().textColor(cx.theme().mutedForeground).child(name))
      .child(new Input(name).ariaLabel(name).large().value(sample));
  return vFlex().gap2().maxW128().children(Object.entries(SAMPLES).map(row));
}
