export function installScrolling(): void {}
