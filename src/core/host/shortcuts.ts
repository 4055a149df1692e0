/** How often each fast path was taken. All stay 0 with `fastPaths: false`. */
export class ShortcutCounts {
  /** Items of one box that were sized without the general layout. */
  leafLayouts = 0;
  /** Texts that changed without any layout. */
  skippedLayouts = 0;
  /** Lines whose boxes were moved directly after a text in them changed its width. */
  reflows = 0;
}
