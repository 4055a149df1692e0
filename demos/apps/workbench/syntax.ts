import type { InputHighlighter, ThemeToken } from "gpui-canvas";

/** Colours what each rule matches. Of rules that match at one place, the first wins. */
function highlighter(...rules: readonly (readonly [RegExp, ThemeToken])[]): InputHighlighter {
  const pattern = new RegExp(rules.map(([rule]) => `(${rule.source})`).join("|"), "g");
  return (line, theme) =>
    [...line.matchAll(pattern)].map((match) => {
      const [, token] = rules[match.slice(1).findIndex((group) => group !== undefined)];
      return { start: match.index, end: match.index + match[0].length, color: theme[token] };
    });
}

const STRING = /"(?:\\.|[^"\\\n])*"/;
const NUMBER = /\b\d[\d_.]*\b/;

export const typeScript = highlighter(
  [/\/\/.*|\/\*.*?\*\//, "mutedForeground"],
  [STRING, "green"],
  [
    /\b(?:import|export|type|interface|readonly|const|let|function|class|new|return|if|else|for|of)\b|\bfrom(?= ")/,
    "magenta",
  ],
  [/\b(?:[A-Z][a-z]\w*|number|string|boolean)\b/, "cyan"],
  [/\b[a-z]\w*(?=\()/, "blue"],
  [NUMBER, "yellow"],
);

export const json = highlighter(
  [new RegExp(`${STRING.source}(?= *:)`), "blue"],
  [STRING, "green"],
  [/\b(?:true|false|null)\b/, "magenta"],
  [NUMBER, "yellow"],
);

export const markdown = highlighter([/^#+ .*/, "blue"], [/^ *[-*](?= )|\*\*.+?\*\*/, "magenta"], [/`.+?`/, "green"]);
