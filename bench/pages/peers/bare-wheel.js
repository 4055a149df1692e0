// The least that a turn of the wheel costs: its delivery, and the frame of bare-webgl.js.
import setUpCanvas from "./bare-webgl.js";

export default function setUp(root) {
  const canvas = setUpCanvas(root);
  const offset = { x: 0, y: 0 };
  let turns = 0;
  const onWheel = (event) => {
    event.preventDefault();
    offset.y += event.deltaY;
    canvas.step(++turns);
  };
  root.addEventListener("wheel", onWheel, { passive: false });
  return { rewind: () => Object.assign(offset, { y: 0 }), offset: () => offset };
}
