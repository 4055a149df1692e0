export { type ConfirmOptions, confirm } from "./confirm.js";
export { Dialog, openDialog } from "./dialog.js";
export { Modal } from "./modal.js";
export { type BuildModal, closeAllModals, closeModal, type ModalHandle, type ModalOptions } from "./modal-layer.js";
export { openSheet, Sheet, type SheetSide } from "./sheet.js";
