import { KeyBinding } from "gpui-canvas";

export class StepChannel {
  constructor(readonly by: 1 | -1) {}
}
export class StepMessage {
  constructor(readonly by: 1 | -1) {}
}
export class OpenMessageMenu {}
export class Reply {}
export class ShowAuthor {}
export class BackToComposer {}
export class CancelReply {}

/** One array for `bindDefaultKeys`, which adds it once however often the chat opens. */
export const BINDINGS: readonly KeyBinding[] = [
  new KeyBinding("alt-pagedown", new StepChannel(1), "Chat"),
  new KeyBinding("alt-pageup", new StepChannel(-1), "Chat"),
  new KeyBinding("down", new StepMessage(1), "Transcript"),
  new KeyBinding("up", new StepMessage(-1), "Transcript"),
  new KeyBinding("escape", new BackToComposer(), "Transcript"),
  new KeyBinding("enter", new OpenMessageMenu(), "Message"),
  new KeyBinding("r", new Reply(), "Message"),
  new KeyBinding("p", new ShowAuthor(), "Message"),
  new KeyBinding("escape", new CancelReply(), "Composer"),
];
