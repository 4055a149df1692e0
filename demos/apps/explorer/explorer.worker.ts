import type { Request } from "./work/protocol.js";
import { Service } from "./work/service.js";

const service = new Service((reply, transfer) => postMessage(reply, { transfer }));
addEventListener("message", ({ data }: MessageEvent<Request>) => service.handle(data));
