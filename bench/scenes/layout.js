// Trees that have made, or could make, layout time grow faster than their size. Each is a function of a size.

const WORDS = "word ".repeat(40);

/** `toolkit` is what "gpui-canvas" exports. `deep` shapes nest `size` times, and `wide` ones have `size` children. */
export function layoutShapes({ div, hFlex, vFlex }) {
  const nest = (wrap) => (size) => Array.from({ length: size }).reduce(wrap, div().child("end"));
  const repeat = (container, child) => (size) =>
    container().children(Array.from({ length: size }, (_, ix) => child(ix)));
  const deep = {
    thread: nest((inner) => hFlex().child(div().size(16)).child(vFlex().child(WORDS).child(inner))),
    baselines: nest((inner) => div().flex().itemsBaseline().child("a").child(vFlex().child(inner).child(WORDS))),
    stretching: nest((inner) =>
      div()
        .flex()
        .child(vFlex().flex1().child(div().flex1().child(inner)).child(WORDS)),
    ),
    wrapping: nest((inner) => hFlex().flexWrap().child(WORDS).child(vFlex().flexWrap().p1().maxH(900).child(inner))),
    grids: nest((inner) => div().gridTemplateColumns("auto 1fr").child("a").child(vFlex().child(WORDS).child(inner))),
    percentages: nest((inner) => vFlex().minH0().p1().child(div().hFull().child(inner)).child(WORDS)),
  };
  const wide = {
    "baseline row": repeat(
      () => div().flex().itemsBaseline(),
      (ix) =>
        div()
          .textSize(10 + (ix % 9))
          .child("a"),
    ),
    "limited row": repeat(
      () => div().flex(),
      (ix) =>
        div()
          .flex1()
          .minW(ix / 1e4)
          .maxW(ix / 1e3),
    ),
    "wrapped row": repeat(
      () => div().flex().flexWrap(),
      (ix) =>
        div()
          .flexGrow()
          .size(20 + (ix % 50)),
    ),
    grid: repeat(
      () => div().gridTemplateColumns("auto 1fr auto"),
      (ix) =>
        div()
          .size(9)
          .rowSpan(1 + (ix % 3)),
    ),
  };
  return { deep, wide };
}
