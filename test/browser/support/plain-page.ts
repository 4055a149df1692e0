/** Paints the canvas's left half red, a few frames from now. */
export function paintLater(frames: number): void {
  if (frames > 0) {
    requestAnimationFrame(() => paintLater(frames - 1));
    return;
  }
  const canvas = document.querySelector("canvas")!;
  const context = canvas.getContext("2d")!;
  context.fillStyle = "red";
  context.fillRect(0, 0, canvas.width / 2, canvas.height);
}
