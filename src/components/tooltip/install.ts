export function installTooltips(): void {}
