import { Refusal } from "../csv/format.js";
import type { CallName, Connect, Connection, InputOf, Reply, Request, ResultOf } from "./protocol.js";

/** The page's side of one worker. */
export class Client {
  private readonly connection: Connection;
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private nextId = 0;
  private crash: string | undefined;

  constructor(connect: Connect) {
    this.connection = connect(
      (reply) => this.waiting.get(reply.id)?.(reply),
      (message) => {
        this.crash = message;
        for (const [id, answer] of this.waiting) answer({ id, type: "failed", message });
      },
    );
  }

  /** Resolves to nothing if a newer call replaces this one, or the client closes first. */
  call<Name extends CallName>(
    name: Name,
    input: InputOf<Name>,
    onProgress?: (share: number) => void,
  ): Promise<ResultOf<Name> | undefined> {
    if (this.crash) return Promise.reject(new Error(this.crash));
    const id = this.nextId++;
    return new Promise((resolve, reject) => {
      this.waiting.set(id, (reply) => {
        if (reply.type === "progress") return onProgress?.(reply.share);
        this.waiting.delete(id);
        if (reply.type === "failed") reject(new Refusal(reply.message, reply.retry));
        else resolve(reply.type === "done" ? (reply.result as ResultOf<Name>) : undefined);
      });
      this.connection.send({ id, name, input } as Request);
    });
  }

  close(): void {
    this.connection.close();
    for (const [id, answer] of this.waiting) answer({ id, type: "cancelled" });
  }
}
