// The least that a frame on any canvas costs: the driver's loop, one WebGL call, and the browser's commit.
import { addCanvas, noteWork } from "../driver.js";

export default function setUp(root) {
  const canvas = Object.assign(addCanvas(root), { width: root.clientWidth, height: root.clientHeight });
  const gl = canvas.getContext("webgl2", { antialias: false, depth: false, preserveDrawingBuffer: true });
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(0, 0, 64, 16);
  return {
    step(frame) {
      requestAnimationFrame(() => {
        noteWork();
        gl.clearColor(frame % 2, 1, 1, 1);
        gl.clear(gl.COLOR_BUFFER_BIT);
      });
    },
  };
}
