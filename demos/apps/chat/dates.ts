/** Writes the times of messages in the user's locale and time zone. */
export class Dates {
  private readonly clock: Intl.DateTimeFormat;
  private readonly calendar: Intl.DateTimeFormat;

  constructor(locale: string) {
    this.clock = new Intl.DateTimeFormat(locale, { timeStyle: "short" });
    this.calendar = new Intl.DateTimeFormat(locale, { dateStyle: "full" });
  }

  time(time: number): string {
    return this.clock.format(time);
  }

  day(time: number): string {
    return this.calendar.format(time);
  }
}

export function isSameDay(first: number, second: number): boolean {
  return new Date(first).toDateString() === new Date(second).toDateString();
}
