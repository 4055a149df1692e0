export function installMenus(): void {}
