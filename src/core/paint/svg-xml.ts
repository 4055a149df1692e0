/** An XML element. Text is left out: no supported element has any. */
export interface XmlElement {
  readonly tag: string;
  readonly attributes: Record<string, string | undefined>;
  readonly children: XmlElement[];
}

const MAX_DEPTH = 256;
const IGNORED = /[^<]+|<!--.*?-->|<\?.*?\?>|<!\[CDATA\[.*?\]\]>|<!DOCTYPE[^[>]*(?:\[[^\]]*\]\s*)?>/isy;
const OPENING = /<([a-z_][\w:.-]*)/iy;
const ATTRIBUTE = /\s+([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const OPENING_END = /\s*(\/?)>/y;
const CLOSING = /<\/([\w:.-]+)\s*>/y;
/** Tabs and line breaks, which editors escape in long attributes. No other entity has a use in what is supported. */
const ESCAPED_SPACE = /&#(?:9|10|13|32|x0?[9ad]|x20);/gi;

/** Reads a document and returns its first top-level element, if it has one. Expands no declared entities. */
export function parseXml(text: string): XmlElement | undefined {
  const document: XmlElement = { tag: "", attributes: {}, children: [] };
  const open = [document];
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match !== null) at = pattern.lastIndex;
    return match;
  };
  const fail = (problem: string): never => {
    throw new Error(`${problem} on line ${text.slice(0, at).split("\n").length}`);
  };

  while (at < text.length) {
    if (take(IGNORED)) continue;
    const parent = open[open.length - 1];
    const closing = take(CLOSING);
    if (closing) {
      if (parent === document) fail(`</${closing[1]}> closes nothing`);
      if (closing[1] !== parent.tag) fail(`expected </${parent.tag}> but found </${closing[1]}>`);
      open.pop();
      continue;
    }
    const tag = (take(OPENING) ?? fail("unreadable markup"))[1];
    const element: XmlElement = { tag, attributes: {}, children: [] };
    for (let match = take(ATTRIBUTE); match; match = take(ATTRIBUTE)) {
      element.attributes[match[1]] = (match[2] ?? match[3]).replace(ESCAPED_SPACE, " ");
    }
    parent.children.push(element);
    const isEmpty = (take(OPENING_END) ?? fail(`<${tag}> is cut off or has a broken attribute`))[1] === "/";
    if (!isEmpty && open.push(element) > MAX_DEPTH + 1) fail(`elements nest more than ${MAX_DEPTH} deep`);
  }
  if (open.length > 1) throw new Error(`<${open[open.length - 1].tag}> is never closed`);
  return document.children[0];
}
