const FENCE = /^\s*(`{3,}|~{3,})\s*([^\s`]*)[^`]*$/;
const LINKS = /\]\(<?([^\s)>]+)|^\s*\[[^\]^]+\]:\s*<?([^\s>]+)|\b(?:href|src|srcset)="([^"\s]+)/g;

/** The anchor that GitHub gives a heading, before it numbers repeats. */
function slug(heading) {
  return heading
    .replace(/\]\([^)]*\)/g, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

/**
 * The fenced blocks, links and heading anchors of a Markdown text. A block's `line` is that of its opening fence.
 * @param {string} text
 */
export function readMarkdown(text) {
  /** @type {{ language: string, line: number, code: string }[]} */
  const blocks = [];
  /** @type {{ target: string, line: number }[]} */
  const links = [];
  const anchors = new Set();
  let openFence;
  for (const [ix, content] of text.split(/\r?\n/).entries()) {
    const [, fence, language] = FENCE.exec(content) ?? [];
    if (openFence) {
      if (fence?.startsWith(openFence) && !language) openFence = undefined;
      else blocks.at(-1).code += `${content}\n`;
    } else if (fence) {
      openFence = fence;
      blocks.push({ language, line: ix + 1, code: "" });
    } else {
      for (const [, ...targets] of content.replace(/(`+).*?\1/g, "").matchAll(LINKS)) {
        links.push({ target: targets.find(Boolean), line: ix + 1 });
      }
      const heading = /^#{1,6}\s+(.*?)\s*$/.exec(content)?.[1];
      if (!heading) continue;
      let anchor = slug(heading);
      for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug(heading)}-${repeat}`;
      anchors.add(anchor);
    }
  }
  return { blocks, links, anchors };
}
