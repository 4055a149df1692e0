import type { CanvasKit } from "canvaskit-wasm";
import type { ImageSizeHint } from "../../core/host/platform.js";
import { type ImageFile, type Resident, SkiaImage } from "./image.js";
import { bytesAt, type DecodedLevel, MAX_FIRST_PIXELS, sizeAt } from "./image-levels.js";
import { makeImage, makeThumbnail } from "./image-pixels.js";

/** For the decoded pixels of all pictures. */
const BUDGET = 192 * 2 ** 20;
/** How much of the budget the visible pictures may fill, and what eviction aims at for the rest. */
const VISIBLE_SHARE = 0.75;
const HIDDEN_SHARE = 0.5;
/** A level that is drawn until the right one arrives is evicted only above this share. */
const STAND_IN_SHARE = 0.9;
/** A decode briefly holds the picture at full size, so a large one takes half of the slots. */
const SLOTS = 8;
const LARGE_FILE_BYTES = 128 * 1024;
const LARGE_PIXELS = 1024 * 1024;
/** An evicted picture leaves a thumbnail, so that it is blurred and not blank when it is next shown. */
const THUMBNAIL_LEVEL = -Infinity;
const THUMBNAIL_SIDE = 32;
const THUMBNAIL_BYTES = THUMBNAIL_SIDE * THUMBNAIL_SIDE * 4;
/** What is decoded first when nothing says how large the picture will be shown. */
const PREVIEW: ImageSizeHint = { width: 512, height: 512, fit: "contain" };

/** The levels that each visible picture is drawn at. */
type Demand = Map<SkiaImage, Set<number>>;

interface Job {
  readonly slots: number;
  /** About how much its result takes. */
  readonly bytes: number;
  /** Takes the job off its queue and runs it. Never rejects. */
  start(): Promise<void>;
}

interface Load {
  readonly file: ImageFile;
  readonly signal: AbortSignal;
  readonly shownAt: (() => ImageSizeHint | undefined) | undefined;
  resolve(picture: SkiaImage): void;
  reject(error: unknown): void;
}

const stores = /* @__PURE__ */ new WeakMap<CanvasKit, ImageStore>();

/**
 * Schedules decodes, and keeps decoded pixels within a budget.
 *
 * A visible picture is not drawn in every frame, so recency cannot tell which are visible. Before evicting, the store
 * therefore takes a *survey*: it invalidates every picture and notes which are drawn again. If those alone exceed the
 * budget, the largest get a lower level. They never evict each other, so decoding always comes to an end.
 */
export class ImageStore {
  /** Bytes of decoded pixels. */
  used = 0;
  private readonly pictures = new Set<SkiaImage>();
  /** Oldest first. */
  private readonly loads = new Set<Load>();
  /** Pictures that wait for a better level. The newest is served first, being the likeliest to be in sight still. */
  private upgrades: SkiaImage[] = [];
  private readonly running = new Set<Promise<void>>();
  private busySlots = 0;
  private reserved = 0;
  private clock = 0;
  /** The most that one level may take. Finite only while the visible pictures exceed the budget. */
  private maxLevelBytes = Infinity;
  private demand: Demand | undefined;
  private needsSurvey = false;
  private isScheduled = false;

  constructor(
    private readonly ck: CanvasKit,
    private readonly budget = BUDGET,
  ) {}

  /** Apps on one page share a wasm heap, and so a store. */
  static of(ck: CanvasKit): ImageStore {
    const store = stores.get(ck) ?? new ImageStore(ck);
    stores.set(ck, store);
    return store;
  }

  /** Decodes a first level, which also proves the file sound. */
  load(file: ImageFile, signal: AbortSignal, shownAt?: Load["shownAt"]): Promise<SkiaImage> {
    return new Promise((resolve, reject) => {
      this.loads.add({ file, signal, shownAt, resolve, reject });
      this.schedule();
    });
  }

  /** Makes a picture from its first level. */
  add(file: ImageFile, first: DecodedLevel): SkiaImage {
    const picture = new SkiaImage(this, first.shape, file);
    this.keep(picture, first);
    this.pictures.add(picture);
    return picture;
  }

  remove(picture: SkiaImage): void {
    for (const level of picture.levels.keys()) this.free(picture, level);
    picture.queued = undefined;
    this.pictures.delete(picture);
    this.demand?.delete(picture);
    this.demandChanged();
  }

  /** Notes that `picture` is being drawn at `wanted`. Returns the level that it gets, and queues that if need be. */
  ask(picture: SkiaImage, wanted: number): number {
    const { demand } = this;
    demand?.set(picture, (demand.get(picture) ?? new Set<number>()).add(wanted));
    const level = picture.choose(wanted, this.maxLevelBytes);
    if (level < wanted) this.demandChanged();
    if (!demand) this.request(picture, level);
    return level;
  }

  /** Pictures that were given a lower level may have room now. */
  demandChanged(): void {
    if (this.maxLevelBytes === Infinity || this.demand) return;
    this.needsSurvey = true;
    this.schedule();
  }

  tick(): number {
    return ++this.clock;
  }

  /** Resolves when there is nothing left to decode. */
  async idle(): Promise<void> {
    while (this.isScheduled || this.running.size > 0) await Promise.all(this.running);
  }

  private request(picture: SkiaImage, level: number): void {
    if (picture.levels.has(level) || level === picture.decoding || level >= picture.failedLevel) return;
    if (picture.queued === undefined) this.upgrades.push(picture);
    picture.queued = level;
    this.schedule();
  }

  /** Never within a frame, whose images must stay valid. */
  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    queueMicrotask(() => {
      this.isScheduled = false;
      if (!this.demand) this.startJobs(false);
    });
  }

  private startJobs(hasSurveyed: boolean): void {
    let job = this.nextJob();
    for (; job; job = this.nextJob(), hasSurveyed = false) {
      if (this.busySlots + job.slots > SLOTS) return;
      if (!hasSurveyed && this.used + this.reserved + job.bytes > this.budget) break;
      const { slots, bytes } = job;
      this.busySlots += slots;
      this.reserved += bytes;
      this.track(job.start(), () => {
        this.busySlots -= slots;
        this.reserved -= bytes;
        this.schedule();
      });
    }
    if ((job || this.needsSurvey) && this.running.size === 0) this.track(this.survey(), () => this.startJobs(true));
  }

  private track(work: Promise<void>, then: () => void): void {
    const tracked: Promise<void> = work.finally(() => {
      this.running.delete(tracked);
      then();
    });
    this.running.add(tracked);
  }

  private nextJob(): Job | undefined {
    for (let picture = this.upgrades.at(-1); picture; picture = this.upgrades.at(-1)) {
      const { queued, file } = picture;
      if (queued !== undefined && file && !picture.levels.has(queued)) {
        const slots = picture.width * picture.height > LARGE_PIXELS ? SLOTS / 2 : 1;
        return { slots, bytes: bytesAt(picture, queued), start: () => this.upgrade(picture, file, queued) };
      }
      picture.queued = undefined;
      this.upgrades.pop();
    }
    for (const load of this.loads) {
      try {
        load.signal.throwIfAborted();
        const hint = load.shownAt?.() ?? PREVIEW;
        const slots = load.file.byteLength > LARGE_FILE_BYTES ? SLOTS / 2 : 1;
        const pixels = Math.min(MAX_FIRST_PIXELS, 2 * Math.max(hint.width, hint.height) ** 2) || 0;
        return { slots, bytes: Math.ceil(pixels) * 4, start: () => this.decodeFirst(load, hint) };
      } catch (error) {
        this.loads.delete(load);
        load.reject(error);
      }
    }
    return undefined;
  }

  private async decodeFirst(load: Load, { width, height, fit }: ImageSizeHint): Promise<void> {
    this.loads.delete(load);
    try {
      const first = await load.file.decode({ width, height, fit });
      load.signal.throwIfAborted();
      load.resolve(this.add(load.file, first));
    } catch (error) {
      load.reject(error);
    }
  }

  private async upgrade(picture: SkiaImage, file: ImageFile, level: number): Promise<void> {
    this.upgrades.pop();
    picture.queued = undefined;
    picture.decoding = level;
    try {
      const decoded = await file.decode(level);
      if (picture.file) this.keep(picture, decoded);
    } catch (error) {
      if (picture.file && picture.failedLevel === Infinity) file.host.onError(error);
      picture.failedLevel = Math.min(level, picture.failedLevel);
    }
    if (picture.decoding === level) picture.decoding = undefined;
    if (picture.file) picture.invalidate();
  }

  private async survey(): Promise<void> {
    const demand: Demand = new Map();
    const startedAt = this.tick();
    this.demand = demand;
    this.needsSurvey = false;
    this.upgrades = [];
    for (const picture of this.pictures) {
      picture.queued = undefined;
      picture.invalidate();
    }
    const hosts = new Set([...this.pictures].map(({ file }) => file?.host));
    await Promise.all([...hosts].map((host) => host?.framesDrawn()));
    this.demand = undefined;

    const before = this.maxLevelBytes;
    const sizes = [...demand].flatMap(([picture, wanted]) =>
      [...chosen(picture, wanted, Infinity)].map((level) => bytesAt(picture, level)),
    );
    this.maxLevelBytes = fairShare(sizes, this.budget * VISIBLE_SHARE);
    const needed = new Set<Resident>();
    let missing = 0;
    for (const [picture, wanted] of demand) {
      for (const level of chosen(picture, wanted, this.maxLevelBytes)) {
        const resident = picture.levels.get(level);
        if (resident) needed.add(resident);
        else missing += bytesAt(picture, level);
        this.request(picture, level);
      }
      if (this.maxLevelBytes !== before) picture.invalidate();
    }
    this.evict(needed, missing, startedAt);
  }

  /** Frees levels that are not `needed`, least recently drawn first, to make room for `missing` bytes. */
  private evict(needed: Set<Resident>, missing: number, surveyedAt: number): void {
    const spare = [...this.pictures]
      .flatMap((picture) => [...picture.levels].map(([level, resident]) => ({ picture, level, resident })))
      .filter(({ resident }) => !needed.has(resident))
      .sort((a, b) => a.resident.usedAt - b.resident.usedAt);
    for (const { picture, level, resident } of spare) {
      if (this.used + missing <= this.budget * (resident.usedAt > surveyedAt ? STAND_IN_SHARE : HIDDEN_SHARE)) return;
      const leavesThumbnail = picture.levels.size === 1 && resident.bytes > THUMBNAIL_BYTES * 16;
      const image = leavesThumbnail && makeThumbnail(this.ck, resident.image, THUMBNAIL_SIDE);
      this.free(picture, level);
      if (image) this.put(picture, THUMBNAIL_LEVEL, { image, bytes: THUMBNAIL_BYTES, usedAt: this.tick() });
    }
  }

  private keep(picture: SkiaImage, { level, pixels }: DecodedLevel): void {
    const image = makeImage(this.ck, sizeAt(picture, level), pixels);
    this.free(picture, THUMBNAIL_LEVEL);
    this.put(picture, level, { image, bytes: pixels.length, usedAt: this.tick() });
  }

  private put(picture: SkiaImage, level: number, resident: Resident): void {
    this.free(picture, level);
    picture.levels.set(level, resident);
    this.used += resident.bytes;
  }

  private free(picture: SkiaImage, level: number): void {
    const resident = picture.levels.get(level);
    resident?.image.delete();
    picture.levels.delete(level);
    this.used -= resident?.bytes ?? 0;
  }
}

function chosen(picture: SkiaImage, wanted: Set<number>, maxBytes: number): Set<number> {
  return new Set([...wanted].map((level) => picture.choose(level, maxBytes)));
}

/** The largest limit on each of `sizes` under which they add up to at most `total`. */
function fairShare(sizes: number[], total: number): number {
  for (const [ix, size] of sizes.sort((a, b) => a - b).entries()) {
    const share = total / (sizes.length - ix);
    if (size > share) return share;
    total -= size;
  }
  return Infinity;
}
