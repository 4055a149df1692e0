import type { Connect, Reply } from "./protocol.js";
import { Service } from "./service.js";

/** Runs the service in a worker. The script is a file of its own, as a strict Content-Security-Policy requires. */
export function inWorker(script: URL): Connect {
  return (onReply, onCrash) => {
    const worker = new Worker(script, { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
    worker.onerror = ({ message }) => onCrash(`The background worker failed: ${message ?? "it could not be loaded"}.`);
    return { send: (request) => worker.postMessage(request), close: () => worker.terminate() };
  };
}

/** Runs the service on this thread, for Node, which has no web workers. */
export const inThisThread: Connect = (onReply) => {
  const service = new Service(onReply);
  return { send: (request) => queueMicrotask(() => service.handle(request)), close: () => {} };
};
