/** How often each fast path was taken. All stay 0 with `fastPaths: false`. */
export class ShortcutCounts {
  /** Items of one box that were sized without the general layout. */
  leafLayouts = 0;
  /** Texts that changed without any layout. */
  skippedLayouts = 0;
  /** Boxes that measured as before after a change inside them, so that nothing around them was laid out. */
  reflows = 0;
  /** Layers that were drawn from their recording. */
  replays = 0;
  /** Groups whose members were faded one by one, since none overlapped. */
  foldedGroups = 0;
  /** Paths, groups and the like that were rasterised once so that they could be recorded. */
  bakes = 0;
  /** Damaged areas that were drawn as sprites alone. */
  spriteFrames = 0;
  /** Damaged areas that were drawn as sprites, with Skia drawing the rest in between. */
  mixedFrames = 0;
  /** Flex lines with at most one flexible item and no auto margins, which were placed without Yoga. */
  plainLines = 0;
  /** Rows whose boxes were moved directly after a text in them changed its width. */
  slides = 0;
}
