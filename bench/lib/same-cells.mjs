/** The width of the dark marks in an area of a picture, which for a cell is the width of its text. */
function inkWidth({ data, width }, area) {
  let first = Number.POSITIVE_INFINITY;
  let last = Number.NEGATIVE_INFINITY;
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      if (data[(y * width + x) * 4 + 1] > 170) continue;
      first = Math.min(first, x);
      last = Math.max(last, x);
    }
  }
  return Math.max(0, last - first);
}

/**
 * Checks that every contender's screenshot shows what the first one's does. Rasterisers differ pixel by pixel, so
 * this compares how wide the text in each area is. Other text matches in about half of the areas or fewer.
 */
export function checkSameContent(report, results, areas) {
  const [[firstName, first] = [], ...others] = Object.entries(results);
  for (const [name, { picture }] of others) {
    const same = areas.filter((area) => {
      const expected = inkWidth(first.picture, area);
      return expected > 0 && Math.abs(inkWidth(picture, area) - expected) <= 2;
    }).length;
    report.row(`${name} shows what ${firstName} does`, `in ${same}/${areas.length} places`);
    if (same < 0.95 * areas.length)
      report.problem(`${name} and ${firstName} drew different things: see the screenshots.`);
  }
}
