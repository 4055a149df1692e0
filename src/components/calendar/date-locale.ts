import type { Locale } from "date-fns/locale";

/** A locale from `date-fns/locale`, described by its shape so that one from your own copy of date-fns fits too. */
export interface DateLocale {
  readonly code?: string;
  readonly localize: object;
  readonly formatLong: object;
  readonly match: object;
  readonly formatDistance?: unknown;
  readonly formatRelative?: unknown;
  readonly options?: { readonly weekStartsOn?: number; readonly firstWeekContainsDate?: number };
}

/** @internal */
export function checkLocale(locale: DateLocale, call: string): Locale {
  if (!locale?.localize || !locale.formatLong) {
    throw new Error(`${call}(): expected a locale from "date-fns/locale", got ${String(locale)}`);
  }
  return locale as Locale;
}
