/** What a renderer kept of a stretch of a scene, to draw it again in another place. */
export class Recording {
  /** The scene's `recordingEra` when this was filled; it is void in any other. */
  era = -1;
  /** The renderer's own data, of which `length` numbers are in use. */
  data: Int32Array = new Int32Array(0);
  length = 0;
  /** Where the recorded area's top left corner was, in device pixels. */
  left = 0;
  top = 0;
}
