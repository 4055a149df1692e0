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

/** How dark each pixel of an area is, blurred over a square of `blur` pixels, which hides how it was rasterised. */
function darkness({ data, width }, area, blur) {
  const values = new Float32Array(area.width * area.height);
  for (let index = 0; index < values.length; index++) {
    const corner = (area.y + Math.floor(index / area.width)) * width + area.x + (index % area.width);
    for (let y = 0; y < blur; y++) {
      for (let x = 0; x < blur; x++) values[index] += Math.max(0, 235 - data[(corner + y * width + x) * 4 + 1]);
    }
  }
  return values;
}

/** The cosine similarity of two areas' darkness, at the best shift up to `reach` pixels either way. */
function similarity(first, second, width, reach) {
  let best = 0;
  for (let down = -reach; down <= reach; down++) {
    for (let across = -reach; across <= reach; across++) {
      const shift = down * width + across;
      const end = Math.min(first.length, first.length - shift);
      let sum = 0;
      for (let index = Math.max(0, -shift); index < end; index++) sum += first[index] * second[index + shift];
      best = Math.max(best, sum);
    }
  }
  return best / (Math.hypot(...first) * Math.hypot(...second) || 1);
}

/** The same cell drawn by two rasterisers scores about 0.96, and two different cells about 0.8. */
const MIN_SIMILARITY = 0.93;

/**
 * As `checkSameContent`, but it compares shapes, because ideographs, emoji and pictures are all equally wide. Each
 * `column` of areas must agree by itself, so that one column of missing pictures is not lost among the others.
 */
export function checkSameShapes(report, results, areas, scale) {
  const [[firstName, first], ...others] = Object.entries(results);
  for (const [name, { picture }] of others) {
    const different = areas.filter((area) => {
      const [expected, found] = [first.picture, picture].map((each) => darkness(each, area, 3 * scale));
      return similarity(expected, found, area.width, 2 * scale) < MIN_SIMILARITY;
    });
    const count = (list, column) => list.filter((area) => area.column === column).length;
    const hasWrongColumn = different.some(({ column }) => count(different, column) > count(areas, column) / 3);
    report.row(`${name} shows what ${firstName} does`, `in ${areas.length - different.length}/${areas.length} places`);
    if (hasWrongColumn || different.length > 0.05 * areas.length)
      report.problem(`${name} and ${firstName} drew different things: see the screenshots.`);
  }
}
